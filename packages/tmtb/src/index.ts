export { InputError, type PackedTracks, type TrackLists } from '@tmtb/geom';
export { explain, type Explanation } from './explain.js';
export { METHODS, type Method, type SolveOptions } from './options.js';
export type { Tracks } from './problem.js';
export { solve, type Solution } from './solve.js';
export type { Touch } from './touches.js';

export { InputError, type PackedTracks, type TrackLists } from '@tmtb/geom';
export { arches, type ArchesOptions } from '@tmtb/lptype';
export { explain, type Explanation } from './explain.js';
export type { Solution } from './methods.js';
export { METHODS, type Method, type SolveOptions } from './options.js';
export type { Tracks } from './problem.js';
export { solve } from './solve.js';
export type { Touch } from './touches.js';
export {
  voronoiGeoJson,
  type VoronoiFeature,
  type VoronoiGeoJson,
  type VoronoiOptions,
} from './voronoi-geojson.js';

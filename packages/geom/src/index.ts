export { InputError, type InputPlace } from './input-error.js';
export { toTrackSet, type PackedTracks, type TrackLists } from './pack.js';
export { fixAt, fixError, partEnds, trackCount, type Point, type TrackSet } from './track-set.js';

export { InputError, type TrackSet } from '@tmtb/geom';
export type { Seekable } from './bytes/seekable.js';
export { projectionFor, type Projection } from './crs/projection.js';
export { readTracks } from './read-tracks.js';
export type { ColumnsUsed, FileRead, Reading, ReadOptions } from './reading.js';
export type { FileSource, FolderSource, Source } from './source.js';

export { InputError, type TrackSet } from '@tmtb/geom';
export type { Seekable } from './sources/seekable.js';
export type { Projection } from '@tmtb/core/internal';
export { projectionFor } from './values/crs/projection-for.js';
export { readTable, type RecordTable } from './read-table.js';
export { readTracks } from './read-tracks.js';
export type { ColumnsUsed, FileRead, Reading, ReadOptions } from './reading.js';
export type { FileSource, FolderSource, Source } from './sources/source.js';

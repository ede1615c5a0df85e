export { readTracks, type Source } from './read-tracks.js';
export type { ColumnsUsed, Reading, ReadOptions } from './reading.js';

export type { ColumnsUsed, Reading, ReadOptions } from './reading.js';

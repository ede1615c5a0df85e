export type { ScanProgress } from '@tmtb/scan';
export type { ScanExplanation, ScanTouch } from './scanning/explanation.js';
export { explainScan, scan } from './scanning/scan.js';
export type { GroupCount, Scan, ScanOptions, ScanSite } from './scanning/types.js';
// Brings in the keys that the questions declare.
export type {} from './questions/table.js';

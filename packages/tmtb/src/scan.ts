export type { Threads } from '@tmtb/core/internal';
export type { ScanProgress } from '@tmtb/scan';
export type { ScanExplanation, ScanTouch } from './commands/scan/explanation.js';
export { explainScan, scan, scanAsync } from './commands/scan/scan.js';
export type { GroupCount, Scan, ScanOptions, ScanSite } from './commands/scan/types.js';
// Brings in the keys that the questions and the line list declare.
export type {} from './questions/table.js';
export type {} from './prepare/line-list/options.js';

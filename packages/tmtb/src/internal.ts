// For the other tmtb packages, which depend on this exact version. It promises nothing.
export * from './index.js';
export { COVER_HELP } from './cover/options.js';
export { EXAMPLES, type Example } from './examples/table.js';
export { coverInput, type CoverFlags } from './flags/cover-input.js';
export { filesNamedBy, readNamedFiles, type QuestionFlags } from './flags/named-files.js';
export { readLabelled } from './flags/read-groups.js';
export { readInput, type Open, type ReadFlags } from './flags/read-input.js';
export { scanInput } from './flags/scan-input.js';
export type { Group, Option } from './options/option.js';
export * from './options/table.js';
export { option, type OptionKey } from './options/types.js';
export { forOption, parseCount, repeatable } from './options/values.js';
export * from './report/files.js';
export { coordinatesOf, describeInput } from './report/report.js';
export type { Labelled } from './scanning/groups.js';
export { SCAN_QUESTIONS } from './scanning/options.js';
export type { ScanReport } from './scanning/report.js';
export { checkScanOptions, scanLabelled } from './scanning/scan.js';

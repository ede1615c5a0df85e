// For the other tmtb packages, which depend on this exact version. It promises nothing.
export { readPeriod, type Period, type PeriodOptions } from './values/time/period.js';
export { jsonText } from './write/json-text.js';
export { REASONS } from './tracks/tally.js';
export { matcherFor } from './tracks/filter.js';
export { findColumn, usualColumns } from './records/names.js';
export { isMissing } from './records/row.js';
export { formatNames } from './formats/formats.js';
export { bundleShapefiles } from './formats/shapefile/companions.js';
export { readList, type List } from './read-table.js';
export type { ListedOptions } from './reading.js';
export { loadKernel, type Kernel } from './formats/delimited/kernel/kernel.js';
export { PIECE_BYTES, type Layout, type Scanned } from './formats/delimited/kernel/layout.js';
export { useThreads, type Threads } from './formats/threads.js';

// For the other tmtb packages, which depend on this exact version. It promises nothing.
export { readPeriod, type Period, type PeriodOptions } from './time/period.js';
export { inputUsed } from './write/answer.js';
export { REASONS } from './tracks/tally.js';

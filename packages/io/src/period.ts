export { readPeriod, type Period, type PeriodOptions } from './time/period.js';

import { DAY } from './calendar.js';

/** Epoch milliseconds are `value * scale + shift`. */
export interface TimeScale {
  readonly scale: number;
  readonly shift: number;
}

const SPREADSHEET_DAYS_TO_1970 = 25_569;

/** Each range spans the decades in which tracks were recorded; none overlap. */
const SCALES = [
  { from: 25_569, to: 60_000, scale: DAY, shift: -SPREADSHEET_DAYS_TO_1970 * DAY },
  { from: 1e8, to: 5e9, scale: 1000, shift: 0 },
  { from: 1e11, to: 5e12, scale: 1, shift: 0 },
  { from: 1e14, to: 5e15, scale: 1e-3, shift: 0 },
  { from: 1e17, to: 5e18, scale: 1e-6, shift: 0 },
];

/**
 * What a column of numbers counts: spreadsheet days, or seconds, milliseconds, microseconds or
 * nanoseconds since 1970. Undefined if they only give an order, as 0, 1, 2 do.
 */
export function findTimeScale(sample: readonly number[]): TimeScale | undefined {
  return SCALES.find(({ from, to }) => sample.every((value) => value >= from && value < to));
}

import type { Origin } from '../origin.js';
import { DAY, HOUR, midnight, sinceMidnight } from '../time/calendar.js';
import { DateReader } from '../time/date-reader.js';
import { findTimeScale, type TimeScale } from '../time/numeric.js';
import { parseClock } from '../time/spelling.js';
import type { Collector } from '../tracks/collector.js';
import { isDate, toNumber, type OrderColumns } from './order-columns.js';
import { valuesOf, type Row, type Sample } from './row.js';

/** Reads what a row is ordered by: epoch milliseconds, a sequence number, or NaN if it cannot. */
export interface KeyReader {
  readonly order: 'time' | 'sequence';
  readonly read: (row: Row) => number;
  readonly finish?: () => void;
}

export function createKeyReader(
  { layout, columns }: OrderColumns,
  sample: Sample,
  origin: Origin,
  collector: Collector,
): KeyReader {
  const [first, second] = columns as readonly number[];
  if (layout === 'pieces') return { order: 'time', read: (row) => readPieces(row, columns) };
  if (layout === 'sequence') return { order: 'sequence', read: (row) => readNumber(row, first) };

  const values = valuesOf(sample, first);
  const clock = layout === 'date and clock' ? createClockReader(sample, second) : undefined;
  const numbers = values.map(toNumber).filter((value) => !Number.isNaN(value));
  if (2 * numbers.length > values.length && !values.some(isDate)) {
    return numberReader(first, findTimeScale(numbers), clock);
  }

  const dates = new DateReader(collector, origin, values);
  const read = (row: Row): number => {
    if (clock) return dates.read(row.label(first), row.at, clock(row));
    const time = row.isoTime(first);
    return Number.isNaN(time) ? dates.read(row.text(first), row.at) : time;
  };
  return { order: 'time', read, finish: () => dates.finish() };
}

function numberReader(
  column: number,
  timeScale: TimeScale | undefined,
  clock?: (row: Row) => number,
): KeyReader {
  if (!timeScale) {
    const read = (row: Row): number => readNumber(row, column);
    return { order: 'sequence', read: clock ? (row) => read(row) * DAY + clock(row) : read };
  }
  const { scale, shift } = timeScale;
  const read = (row: Row): number => {
    const time = readNumber(row, column) * scale + shift + (clock?.(row) ?? 0);
    // A fraction of a day is seldom an exact number of milliseconds.
    return scale === DAY ? Math.round(time) : time;
  };
  return { order: 'time', read };
}

function readNumber(row: Row, column: number): number {
  const value = row.decimal(column, '.');
  return Number.isNaN(value) ? toNumber(row.text(column)) : value;
}

function readPieces(row: Row, columns: readonly number[]): number {
  const [year, month, day, hour = 0, minute = 0, second = 0] = columns.map((column) =>
    readNumber(row, column),
  );
  if (columns.length !== 4) return midnight(year, month, day) + sinceMidnight(hour, minute, second);
  const clock = hour <= 24 ? hour * HOUR : readClock(row.text(columns[3]), 4);
  return midnight(year, month, day) + clock;
}

/** A bare number is hours, hhmm or hhmmss, without leading zeros; its column shows which. */
function createClockReader(sample: Sample, column: number): (row: Row) => number {
  const numbers = valuesOf(sample, column, Infinity).filter((text) => /^\d+$/.test(text));
  const longest = numbers.reduce((most, text) => Math.max(most, text.length), 0);
  const digits = longest + (longest % 2);
  return (row) => readClock(row.text(column), digits);
}

function readClock(text: string, digits: number): number {
  if (/^0[.,]\d{3,}$/.test(text)) return Math.round(toNumber(text) * DAY);
  if (!/^\d+$/.test(text)) return parseClock(text);
  return parseClock(digits <= 2 && text.length <= 2 ? `${text}:00` : text.padStart(digits, '0'));
}

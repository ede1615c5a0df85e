import type { Origin } from '../origin.js';
import { DAY, midnight } from '../time/calendar.js';
import { DateReader } from '../time/date-reader.js';
import { findTimeScale, type TimeScale } from '../time/numeric.js';
import { findPlaceholderDates } from '../time/placeholder-dates.js';
import type { Collector } from '../tracks/collector.js';
import { createClockReader, type ClockReader } from './clock-reader.js';
import type { OrderColumns } from './order-columns.js';
import { valuesOf, type Row, type Sample } from './row.js';
import { isDate, isNumber, readNumber, toNumber } from './time-cell.js';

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
  const [first] = columns;
  if (layout === 'sequence') return { order: 'sequence', read: (row) => readNumber(row, first) };
  const clockColumns = columns.slice(layout === 'pieces' ? 3 : 1);
  const clock = clockColumns.length > 0 ? createClockReader(sample, clockColumns) : undefined;
  if (layout === 'pieces') return piecesReader(columns, clock);

  const values = valuesOf(sample, first);
  if (2 * values.filter(isNumber).length > values.length && !values.some(isDate)) {
    const numbers = valuesOf(sample, first, Infinity).filter(isNumber).map(toNumber);
    return numberReader(first, findTimeScale(numbers), clock);
  }

  const dates = new DateReader(collector, origin, values);
  const readTime = (row: Row): number => {
    if (clock) return dates.read(row.label(first), row.at, clock(row));
    const time = row.isoTime(first);
    return Number.isNaN(time) ? dates.read(row.text(first), row.at) : time;
  };
  const placeholders = findPlaceholderDates(values);
  const read = (row: Row): number => {
    const time = readTime(row);
    return time < DAY && placeholders.includes(Math.floor(time / DAY) * DAY) ? NaN : time;
  };
  return { order: 'time', read, finish: () => dates.finish() };
}

function numberReader(
  column: number,
  timeScale: TimeScale | undefined,
  clock?: ClockReader,
): KeyReader {
  if (!timeScale) {
    const read = (row: Row): number => readNumber(row, column);
    return { order: 'sequence', read: clock ? (row) => read(row) * DAY + clock(row) : read };
  }
  const { scale, shift, isPlaceholder } = timeScale;
  const read = (row: Row): number => {
    const value = readNumber(row, column);
    if (isPlaceholder(value)) return NaN;
    const time = value * scale + shift + (clock?.(row) ?? 0);
    // A fraction of a day is seldom an exact number of milliseconds.
    return scale === DAY ? Math.round(time) : time;
  };
  return { order: 'time', read };
}

function piecesReader([year, month, day]: readonly number[], clock?: ClockReader): KeyReader {
  const read = (row: Row): number =>
    midnight(readNumber(row, year), readNumber(row, month), readNumber(row, day)) +
    (clock?.(row) ?? 0);
  return { order: 'time', read };
}

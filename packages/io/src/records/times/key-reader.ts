import type { KeyColumn } from '../batches/batch.js';
import { prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import { DAY, midnight, ordinalTime } from '../../values/time/calendar.js';
import { Centuries } from './centuries.js';
import { DateReader } from './date-reader.js';
import { LocalTimes } from './local-times.js';
import { findTimeScale, fromPackedHour } from '../../values/time/numeric.js';
import { findPlaceholderDates } from '../../values/time/placeholder-dates.js';
import {
  monthNamed,
  namesZone,
  parseWrittenTime,
  type DateOrder,
} from '../../values/time/spelling.js';
import type { Intake } from '../../tracks/intake.js';
import { createClockReader, type ClockReader } from './clock-reader.js';
import { wordsOf } from '../names.js';
import type { OrderColumns } from './order-columns.js';
import { valuesOf, type Row, type Sample } from '../row.js';
import { isDate, isNumber, readNumber, toNumber } from './time-cell.js';
import { isoNamesZone } from '../../values/time/iso-time.js';

/** Reads what a row is ordered by: epoch milliseconds, a sequence number, or NaN if it cannot. */
export interface KeyReader {
  readonly order: 'time' | 'sequence';
  readonly read: (row: Row) => number;
  /** Present if most keys follow from one value alone, so that they can be read in batches. */
  readonly plain?: KeyColumn;
  readonly finish?: () => void;
}

const ORDERS = ['ymd', 'dmy', 'mdy'] as const;

/** What the readers of a time have in common. */
interface TimeContext {
  readonly sample: Sample;
  readonly intake: Intake;
  /** Reads the time of day, if that has columns of its own. */
  readonly clock?: ClockReader;
  /** Undefined if a time with no zone is UTC. */
  readonly localTimes?: LocalTimes;
  /** Whether the row's time of day, in a column of its own, names a zone. */
  readonly zoned: (row: Row) => boolean;
}

export function createKeyReader(
  { layout, columns }: OrderColumns,
  sample: Sample,
  intake: Intake,
): KeyReader {
  const [first] = columns;
  if (layout === 'sequence') return sequenceReader(first);
  const dateWidth = { date: 1, ordinal: 2, pieces: 3 }[layout];
  const clockColumns = columns.slice(dateWidth);
  const clock = clockColumns.length > 0 ? createClockReader(sample, clockColumns) : undefined;
  const inUtc = columns.some((column) => namesUtc(sample.names[column]));
  const localTimes = inUtc ? undefined : LocalTimes.of(intake);
  const zoned = (row: Row): boolean =>
    localTimes !== undefined && clockColumns.length === 1 && namesZone(row.text(clockColumns[0]));
  const context = { sample, intake, clock, localTimes, zoned };
  if (layout !== 'date') return piecesReader(columns.slice(0, dateWidth), context);

  const values = valuesOf(sample, first);
  const numeric = 2 * values.filter(isNumber).length > values.length && !values.some(isDate);
  if (!numeric || arePackedDates(values, intake.options.dateOrder))
    return writtenReader(first, context);
  const mayBeDates = /date/i.test(sample.names[first]) || values[0].length === 12;
  if (mayBeDates && ORDERS.some((order) => arePackedDates(values, order))) {
    const remark = prose`dates such as ${quote(values[0])} do not show where the year is, so they were read as plain numbers. If it is first, give ${option('dateOrder', 'ymd')}; otherwise dmy or mdy.`;
    intake.warnOnce('packed dates', remark);
  }
  return numberReader(first, context);
}

/** Whether numbers are days such as 2024061, or, in this order, such as 240301. */
function arePackedDates(values: readonly string[], order?: DateOrder): boolean {
  const isDay = (text: string): boolean => {
    const {
      year = NaN,
      month = 0,
      day = 0,
      clock = 0,
      shortYear,
    } = parseWrittenTime(text, order) ?? {};
    if (!shortYear && text.length > 7) return false;
    return !Number.isNaN(midnight(shortYear ? 2000 + year : year, month, day) + clock);
  };
  // With five digits throughout, they are more likely a spreadsheet's days.
  if (!values.some((text) => /^(\d{6,7}|\d{12})$/.test(text))) return false;
  // A logger writes zeros until it knows the date.
  const known = values.filter((text) => Number(text) !== 0);
  return known.length > 0 && known.every(isDay);
}

/** A header such as `Time (UTC)` names the zone of all its times. `GMT+2` is another zone. */
function namesUtc(name: string): boolean {
  return wordsOf(name).some((word) => /^(utc|gmt)$/.test(word)) && !/[+−-] ?\d/.test(name);
}

function writtenReader(column: number, context: TimeContext): KeyReader {
  const { sample, intake, clock, localTimes, zoned } = context;
  const values = valuesOf(sample, column);
  const placeholders = findPlaceholderDates(values);
  const dates = new DateReader(intake, values, placeholders, localTimes);
  const readTime = (row: Row): number => {
    if (clock) return dates.read(row.text(column), row.at, clock(row), zoned(row));
    const time = row.isoTime(column);
    if (Number.isNaN(time)) return dates.read(row.text(column), row.at);
    dates.centuries.follow(keyOf(time));
    return !localTimes || isoNamesZone(row.text(column)) ? time : localTimes.place(time, row.at);
  };
  // In a zone, the start of such a day falls on either side of midnight UTC.
  const margin = localTimes ? DAY : 0;
  const isPlaceholder = (time: number): boolean =>
    placeholders.some((day) => time >= day - margin && time < day + DAY + margin);
  const finish = (): void => {
    dates.finish();
    localTimes?.finish();
  };
  const keyOf = (time: number): number => (time < 2 * DAY && isPlaceholder(time) ? NaN : time);
  const isoKeyOf = (time: number): number => dates.centuries.follow(keyOf(time));
  const plain =
    clock || localTimes ? undefined : ({ column, holds: 'isoTime', keyOf: isoKeyOf } as const);
  return { order: 'time', read: (row) => keyOf(readTime(row)), plain, finish };
}

function sequenceReader(column: number, clock?: ClockReader): KeyReader {
  const read = (row: Row): number => readNumber(row, column);
  return clock
    ? { order: 'sequence', read: (row) => read(row) * DAY + clock(row) }
    : { order: 'sequence', read, plain: { column, holds: 'decimal', keyOf: (value) => value } };
}

function numberReader(column: number, context: TimeContext): KeyReader {
  const { sample, clock, localTimes } = context;
  const numbers = valuesOf(sample, column, Infinity).filter(isNumber).map(toNumber);
  if (numbers.length > 0 && numbers.every((value) => !Number.isNaN(fromPackedHour(value)))) {
    const read = (row: Row): number =>
      inZone(fromPackedHour(readNumber(row, column)), row, context);
    return { order: 'time', read, finish: () => localTimes?.finish() };
  }
  const timeScale = findTimeScale(numbers);
  if (!timeScale) return sequenceReader(column, clock);
  const { scale, shift, isPlaceholder } = timeScale;
  // A spreadsheet's days have no zone, and a fraction of one is seldom whole milliseconds.
  const inDays = scale === DAY;
  const timeOf = (value: number, sinceMidnight = 0): number => {
    const time = isPlaceholder(value) ? NaN : value * scale + shift + sinceMidnight;
    return inDays ? Math.round(time) : time;
  };
  const read = (row: Row): number => {
    const time = timeOf(readNumber(row, column), clock?.(row));
    return inDays ? inZone(time, row, context) : time;
  };
  const isPlain = !clock && !(inDays && localTimes);
  const plain = isPlain ? ({ column, holds: 'decimal', keyOf: timeOf } as const) : undefined;
  return { order: 'time', read, plain, finish: () => localTimes?.finish() };
}

/** A year, then its month and day or just the day of the year. */
function piecesReader([year, ...rest]: readonly number[], context: TimeContext): KeyReader {
  const { sample, intake, clock, localTimes } = context;
  const years = valuesOf(sample, year, Infinity).map(toNumber);
  const firstInFull = years.find((value) => value >= 100);
  const centuries = new Centuries(intake, firstInFull);
  const read = (row: Row): number => {
    const written = { year: readNumber(row, year), shortYear: false };
    if (!(written.year >= 0)) return NaN;
    written.shortYear = written.year < 100;
    const fullYear = centuries.fullYear(written, row.text(year), row.at);
    const date =
      rest.length === 2
        ? midnight(fullYear, readMonth(row, rest[0]), readNumber(row, rest[1]))
        : ordinalTime(fullYear, readNumber(row, rest[0]));
    return inZone(date + (clock?.(row) ?? 0), row, context);
  };
  return { order: 'time', read, finish: () => localTimes?.finish() };
}

function readMonth(row: Row, column: number): number {
  return readNumber(row, column) || monthNamed(row.text(column));
}

function inZone(time: number, row: Row, { localTimes, zoned }: TimeContext): number {
  return localTimes && !zoned(row) ? localTimes.place(time, row.at) : time;
}

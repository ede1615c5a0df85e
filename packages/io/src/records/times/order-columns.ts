import { prose } from '@tmtb/core/internal';
import { quoteSome } from '../../origin.js';
import { option } from '../../reading.js';
import { FIRST_EPOCH_SECONDS } from '../../values/time/numeric.js';
import type { Intake } from '../../tracks/intake.js';
import { findClock, lacksClock } from './clock-columns.js';
import { namesOtherEvent, requireColumn, usualColumns, type Role } from '../names.js';
import { valuesOf, type Sample } from '../row.js';
import { hasStandInDay } from './stand-in-day.js';
import { isDate, isNumber, toNumber } from './time-cell.js';

/** Where the order of the rows comes from. */
export interface OrderColumns {
  /**
   * What the columns begin with: a date or a whole time; year, month and day; a year and
   * its day; or a sequence number. Any further columns hold the time of day.
   */
  readonly layout: 'date' | 'pieces' | 'ordinal' | 'sequence';
  readonly columns: readonly number[];
  /** Whether there is room for doubt that this is the time of the fix. */
  readonly guessed?: boolean;
}

export function chooseOrderColumns(sample: Sample, intake: Intake): OrderColumns | undefined {
  const { names } = sample;
  const { time } = intake.options;
  if (time !== undefined) return givenColumns(sample, time, intake);

  const holds = (test: (text: string) => boolean) => (column: number) =>
    valuesOf(sample, column).some(test);
  const showsClock = holds((text) => /\d:\d/.test(text));
  const alone = (column: number): OrderColumns => ({ layout: 'date', columns: [column] });
  const hasDigits = holds((text) => /\d/.test(text));
  const isEpoch = holds((text) => toNumber(text) >= FIRST_EPOCH_SECONDS);
  const isOrdinal = holds((text) => /^(19|20)\d{5}$/.test(text));
  const dates = [
    ...usualColumns(names, 'date'),
    ...usualColumns(names, 'dayOfYear').filter(isOrdinal),
  ];
  const own = usualColumns(names, 'timeOfFix').filter(
    (column) => (holds(isDate)(column) || isEpoch(column)) && !lacksClock(sample, column),
  );
  if (own.some(isEpoch)) return alone(own.filter(isEpoch)[0]);
  const times = [...own, ...timesOfFixes(names, dates.some(showsClock))];
  const date = dates.find(hasDigits);
  const dated = times.find(holds(isDate));
  if (dated !== undefined) {
    if (date !== undefined) {
      const standIn = hasStandInDay(sample, dated, date);
      if (standIn === 'probably') return { layout: 'date', columns: [date, dated], guessed: true };
      if (standIn) return { ...alone(dated), guessed: true };
    }
    // Even 00:00 is a time of day here: a large fleet fills the sample with its first instant.
    return showsClock(dated) ? alone(dated) : withClock(sample, 'date', [dated]);
  }

  const epoch = times.find(isEpoch);
  if (epoch !== undefined && epoch === times.find(hasDigits)) return alone(epoch);
  if (date !== undefined) return withClock(sample, 'date', [date]);
  const firstOfEach = (...roles: Role[]): number[] =>
    roles.flatMap((role) => usualColumns(names, role).slice(0, 1));
  const pieces = firstOfEach('year', 'month', 'day');
  if (pieces.length === 3) return withClock(sample, 'pieces', pieces);
  const ordinal = firstOfEach('year', 'dayOfYear');
  const isDayOfYear = (text: string): boolean => /^\d{1,3}$/.test(text) && Number(text) > 0;
  if (
    ordinal.length === 2 &&
    columnsOfDates(sample).length === 0 &&
    valuesOf(sample, ordinal[1]).every(isDayOfYear)
  )
    return withClock(sample, 'ordinal', ordinal);

  if (epoch !== undefined) return alone(epoch);
  const counted = times.find(holds(isNumber));
  const sequence = usualColumns(names, 'sequence').find((column) => isCount(sample, column));
  if (sequence !== undefined && counted === undefined) {
    return { layout: 'sequence', columns: [sequence] };
  }
  const unnamed = preferOwn(columnsOfDates(sample), names);
  if (unnamed.length === 1) return withClock(sample, 'date', unnamed);
  // A time column is used even if its first rows make no sense: reading it is what warns.
  const last = counted ?? times.at(0) ?? dates.at(0);
  if (last !== undefined) return alone(last);
  if (unnamed.length > 1) {
    const choices = quoteSome(unnamed.map((column) => names[column]));
    intake.warn(
      prose`${choices} all hold dates, so the file's order was kept. ${option('time')} chooses one.`,
    );
  }
  return undefined;
}

/** The time of an upload or a release serves only if there is no other. */
function timesOfFixes(names: readonly string[], hasTimedDate: boolean): number[] {
  const all = usualColumns(names, 'time');
  return preferOwn(all, names, hasTimedDate ? [] : all);
}

function preferOwn(columns: number[], names: readonly string[], otherwise = columns): number[] {
  const own = columns.filter((column) => !namesOtherEvent(names[column]));
  return own.length > 0 ? own : otherwise;
}

/** A "step" column full of fractions holds lengths, not an order. A few may number inserted fixes. */
function isCount(sample: Sample, column: number): boolean {
  const numbers = valuesOf(sample, column).filter(isNumber).map(toNumber);
  const distinct = [...new Set(numbers)];
  return 2 * distinct.filter(Number.isInteger).length > distinct.length;
}

function withClock(sample: Sample, layout: OrderColumns['layout'], day: number[]): OrderColumns {
  const clock = findClock(sample, layout === 'date' ? day[0] : undefined);
  return { layout, columns: [...day, ...(clock?.columns ?? [])], guessed: clock?.guessed };
}

function givenColumns(sample: Sample, wanted: string, intake: Intake): OrderColumns {
  const { names } = sample;
  const listed = names.includes(wanted) ? [wanted] : wanted.split(',');
  const columns = listed.map((name) => requireColumn(names, name.trim(), 'time', intake));
  const dated = columns.length < 3 || valuesOf(sample, columns[0]).some(isDate);
  return { layout: dated ? 'date' : 'pieces', columns };
}

function columnsOfDates(sample: Sample): number[] {
  return [...sample.names.keys()].filter((column) => {
    const values = valuesOf(sample, column, 20);
    // Eight digits could be any number, unless the name speaks of a date.
    const named = /date/i.test(sample.names[column]);
    return values.length > 0 && values.every((text) => (named || !isNumber(text)) && isDate(text));
  });
}

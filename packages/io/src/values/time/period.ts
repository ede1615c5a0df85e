import { badOption, prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import { DAY, latestYear, midnight } from './calendar.js';
import { parseWrittenTime, type WrittenTime } from './spelling.js';
import { Zone } from './zone.js';

/** A stretch of time in epoch milliseconds. Both ends belong to it. */
export interface Period {
  readonly first: number;
  readonly last: number;
}

export interface PeriodOptions {
  /** The zone of a time that names none. UTC by default. */
  readonly timeZone?: string;
  readonly dateOrder?: 'dmy' | 'mdy' | 'ymd';
}

const YEAR_OR_MONTH = /^(\d{4})(?:[-/](\d\d?))?$/;
const EPOCH = /^(\d{9,10}(\.\d+)?|\d{13})$/;

/**
 * Reads a year, a month, a day or an instant, written in any way that a table's times may be.
 *
 * @throws InputError for text that is no time, or that could be day first or month first.
 * @example
 * readPeriod('2016-12', { timeZone: 'Europe/Oslo' }); // from 1 to 31 December, on Oslo's clocks
 */
export function readPeriod(text: string, options: PeriodOptions = {}): Period {
  const period = parsePeriod(text.trim(), new Zone(options.timeZone ?? 'UTC'), options);
  if (period) return period;
  throw badOption(
    `Cannot read ${quote(text)} as a time. Write it as 2016, 2016-12, 2016-12-31 or 2016-12-31T18:30.`,
  );
}

function parsePeriod(text: string, zone: Zone, options: PeriodOptions): Period | undefined {
  if (EPOCH.test(text)) return instant(Number(text) * (/^\d{13}/.test(text) ? 1 : 1000));
  const [, year, month]: (string | undefined)[] = YEAR_OR_MONTH.exec(text) ?? [];
  if (year) return months(Number(year), Number(month ?? 1), Number(month ?? 12), zone);
  const named = /^\p{L}+\.? \d{4}$/u.test(text) ? parseWrittenTime(`1 ${text}`) : undefined;
  if (named) return months(named.year, named.month, named.month, zone);

  const written = parseWrittenTime(text, options.dateOrder);
  if (!written) return undefined;
  const wall = dayOf(written, text, options) + written.clock;
  if (Number.isNaN(wall)) return undefined;
  if (!written.timed) return between(wall, wall + DAY, written.zoned ? new Zone('UTC') : zone);
  return instant(written.zoned ? wall : instantOf(wall, zone));
}

function dayOf(written: WrittenTime, text: string, { dateOrder }: PeriodOptions): number {
  const { month, day, swappable } = written;
  const year = written.shortYear
    ? latestYear(written.year, new Date().getUTCFullYear())
    : written.year;
  const dayFirst = midnight(year, month, day);
  if (!swappable || day === month) return dayFirst;
  const monthFirst = midnight(year, day, month);
  if (dateOrder && dateOrder !== 'ymd') return dateOrder === 'dmy' ? dayFirst : monthFirst;
  if (Number.isNaN(dayFirst)) return monthFirst;
  // Wherever dates are written with dots, the day comes first.
  if (Number.isNaN(monthFirst) || /^\d+\./.test(text)) return dayFirst;
  throw badOption(
    prose`${quote(text)} could be day first or month first. Write the year first, or give ${option('dateOrder', 'dmy')} or ${option('dateOrder', 'mdy')}.`,
  );
}

function months(year: number, first: number, last: number, zone: Zone): Period | undefined {
  const start = midnight(year, first, 1);
  const end = last === 12 ? midnight(year + 1, 1, 1) : midnight(year, last + 1, 1);
  return Number.isNaN(start) ? undefined : between(start, end, zone);
}

function between(start: number, end: number, zone: Zone): Period {
  return { first: instantOf(start, zone), last: instantOf(end, zone) - 1 };
}

/** A time that the clocks skip, as some do midnight, is the moment at which they change. */
function instantOf(wall: number, zone: Zone): number {
  return zone.skips(wall) ? Math.floor(zone.earliest(wall)) + 1 : zone.earliest(wall);
}

function instant(time: number): Period {
  return { first: time, last: time };
}

import { quote } from '../../origin.js';
import type { Intake } from '../../tracks/intake.js';
import { Zone } from '../../values/time/zone.js';
import { isMissing } from '../row.js';
import { parseAngle, parseNumber } from '../../values/numbers/coordinate.js';
import { midnight } from '../../values/time/calendar.js';
import { isoNamesZone, isoTimeOf } from '../../values/time/iso-time.js';
import { parseWrittenTime, type DateOrder } from '../../values/time/spelling.js';

export interface Stamp {
  /** Epoch milliseconds, or NaN. */
  readonly time: number;
  /** Whether the time names no zone, and so is counted as if it were UTC. */
  readonly local: boolean;
}

/** A fix on its way to the collector. What it lacks is NaN. */
export interface Fix {
  lon: number;
  lat: number;
  height: number;
  stamp: Stamp;
  /** Its line or record. */
  readonly at: number;
  /** Why an angle could not be read. It is infinite then. */
  garbled?: string;
  /** Whether the device says that it had no fix. */
  invalid?: boolean;
}

export const NO_STAMP: Stamp = { time: NaN, local: false };

const LONGEST_STAMP = 100;
const DECIMAL = /^-?\d{1,9}(\.\d+)?$/;

export function blankFix(at: number): Fix {
  return { lon: NaN, lat: NaN, height: NaN, stamp: NO_STAMP, at };
}

/** For a stamp that is not stored as it comes. Of a local hour that occurs twice, it is the first. */
export function instantOf({ time, local }: Stamp, { options, collector }: Intake): number {
  if (!local || options.timeZone === undefined || Number.isNaN(time)) return time;
  return (collector.zone ??= new Zone(options.timeZone)).earliest(time);
}

export function fixAt(lon: string, lat: string, at: number): Fix {
  const fix = blankFix(at);
  setDegrees(fix, 'lon', lon);
  setDegrees(fix, 'lat', lat);
  return fix;
}

export function setDegrees(fix: Fix, axis: 'lon' | 'lat', text: string): void {
  if (DECIMAL.test(text)) fix[axis] = Number(text);
  else fix[axis] = isMissing(text) ? NaN : parseAngle(text, axis);
  if (!Number.isNaN(fix[axis]) || isMissing(text)) return;
  const name = axis === 'lon' ? 'longitude' : 'latitude';
  fix[axis] = Infinity;
  fix.garbled ??= `${quote(text)} cannot be read as a ${name}. Mend or remove the fix.`;
}

export function readHeight(text: string): number {
  if (DECIMAL.test(text)) return Number(text);
  return parseNumber(text.trim().replace(',', '.'), '.');
}

/** A time as GPX and its kin should write it, or with a full year. A numeric day and month need `dateOrder`. */
export function parseStamp(text: string, dateOrder?: DateOrder): Stamp {
  if (text.length > LONGEST_STAMP) return NO_STAMP;
  const time = isoTimeOf(text);
  if (!Number.isNaN(time)) return { time, local: !isoNamesZone(text) };

  const written = parseWrittenTime(text);
  if (!written || written.shortYear || (written.swappable && (dateOrder ?? 'ymd') === 'ymd'))
    return NO_STAMP;
  const { year, month, day, swappable, clock, zoned } = written;
  const date =
    swappable && dateOrder === 'mdy' ? midnight(year, day, month) : midnight(year, month, day);
  return { time: date + clock, local: !zoned };
}

import type { Row } from '../../records/row.js';
import { midnight, sinceMidnight } from '../../values/time/calendar.js';

/** What one sentence says. What it does not say is NaN. */
export interface Report {
  readonly lon: number;
  readonly lat: number;
  readonly height: number;
  /** Milliseconds since midnight UTC. */
  readonly clock: number;
  /** That midnight, as epoch milliseconds. */
  readonly day: number;
  /** Whether the receiver says that it measured no fix. */
  readonly isVoid: boolean;
  /** False for a sentence that gives only the date. */
  readonly isFix: boolean;
}

/** Where a kind of sentence keeps its values. Field 0 is its address, such as GPRMC. */
interface Layout {
  readonly clock: number;
  /** The latitude. Its hemisphere, the longitude and that one's hemisphere follow. */
  readonly position?: number;
  readonly height?: number;
  /** The last field without which the sentence cannot be trusted. */
  readonly last: number;
  readonly day?: (fields: Row) => number;
  readonly isVoid?: (fields: Row) => boolean;
}

/** No fix, an estimate, a typed position or a simulation: as GGA's quality, or as letters of mode. */
const UNMEASURED = /^([0678]|[NEMS]+)$/;

const LAYOUTS: Partial<Record<string, Layout>> = {
  RMC: {
    clock: 1,
    position: 3,
    last: 9,
    day: (fields) => packedDay(fields.text(9)),
    isVoid: (fields) => fields.text(2) === 'V' || UNMEASURED.test(fields.text(12)),
  },
  GGA: { clock: 1, position: 2, height: 9, last: 6, isVoid: (f) => UNMEASURED.test(f.text(6)) },
  GNS: { clock: 1, position: 2, height: 9, last: 6, isVoid: (f) => UNMEASURED.test(f.text(6)) },
  GLL: {
    clock: 5,
    position: 1,
    last: 4,
    isVoid: (f) => f.text(6) === 'V' || UNMEASURED.test(f.text(7)),
  },
  ZDA: {
    clock: 1,
    last: 4,
    day: (f) => midnight(Number(f.text(4)), Number(f.text(3)), Number(f.text(2))),
  },
};

/** GPS began in 1980, so no two-digit year is earlier. */
const FIRST_YEAR = 80;
const NO_ANGLE = NaN;

/** Whether the sentence with this address gives a position or a date. P begins a maker's own. */
export function isOfUse(address: string): boolean {
  return address.length === 5 && address[0] !== 'P' && address.slice(2) in LAYOUTS;
}

/** @param body What stands between the dollar sign and the star. */
export function checksumOf(body: string): number {
  let sum = 0;
  for (let i = 0; i < body.length; i++) sum ^= body.charCodeAt(i);
  return sum;
}

/** For a sentence that is of use. Undefined if it is cut short or its position makes no sense. */
export function parseSentence(fields: Row): Report | undefined {
  const layout = LAYOUTS[fields.text(0).slice(2)] as Layout;
  const { position, height } = layout;
  if (fields.length <= layout.last) return undefined;
  const isVoid = layout.isVoid?.(fields) ?? false;
  const lat = position
    ? degreesOf(fields.text(position), fields.text(position + 1), 'NS')
    : NO_ANGLE;
  const lon = position
    ? degreesOf(fields.text(position + 2), fields.text(position + 3), 'EW')
    : NO_ANGLE;
  if (!isVoid && (lat === undefined || lon === undefined)) return undefined;
  return {
    lon: lon ?? NO_ANGLE,
    lat: lat ?? NO_ANGLE,
    height: height ? Number(fields.text(height) || NaN) : NaN,
    clock: clockOf(fields.text(layout.clock)),
    // Until it has a position, a receiver may give the date that it was made with.
    day: isVoid && !Number.isFinite(lat) ? NaN : (layout.day?.(fields) ?? NaN),
    isVoid,
    isFix: position !== undefined,
  };
}

/** Degrees and minutes run together: 4807.038 is 48° 7.038′. */
function degreesOf(text: string, hemisphere: string, sides: string): number | undefined {
  if (text === '') return NO_ANGLE;
  const found = /^(\d{0,3}?)(\d{1,2}(?:\.\d*)?)$/.exec(text);
  const side = hemisphere.length === 1 ? sides.indexOf(hemisphere.toUpperCase()) : -1;
  // Some receivers round 59.99999 minutes up to 60.
  if (!found || side < 0 || Number(found[2]) > 60) return undefined;
  const degrees = Number(found[1]) + Number(found[2]) / 60;
  return side === 0 ? degrees : 0 - degrees;
}

function clockOf(text: string): number {
  const [, hour, minute, second] = /^(\d\d)(\d\d)(\d\d(?:\.\d*)?)$/.exec(text) ?? [];
  return Math.round(sinceMidnight(Number(hour), Number(minute), Number(second)));
}

function packedDay(text: string): number {
  const [, day, month, year] = (/^(\d\d)(\d\d)(\d\d)$/.exec(text) ?? []).map(Number);
  return midnight(year + (year < FIRST_YEAR ? 2000 : 1900), month, day);
}

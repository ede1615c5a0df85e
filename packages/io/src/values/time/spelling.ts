import { HOUR, offsetSize, ordinalTime, sinceMidnight } from './calendar.js';
import { isoTimeOf } from './iso-time.js';

/** A date as it is written, before its century and its order of day and month are settled. */
export interface WrittenTime {
  readonly year: number;
  readonly shortYear: boolean;
  readonly month: number;
  readonly day: number;
  /** Whether `day` and `month` are merely the first and the second number. */
  readonly swappable: boolean;
  /** Milliseconds from midnight of that date: midnight UTC if `zoned`. */
  readonly clock: number;
  /** Whether it has a time of day, and whether it names a zone. */
  readonly timed: boolean;
  readonly zoned: boolean;
}

/** The beginnings of month names in English, German, French, Spanish, Italian and Dutch. */
const MONTHS = [
  /^(jan|ene|gen)/,
  /^f[eé][bv]/,
  /^(m[aä]r|mrz|mrt|maa)/,
  /^(apr|avr|abr)/,
  /^(ma[yig]|mei)/,
  /^(jun|juin|giu)/,
  /^(jul|juil|lug)/,
  /^(aug|ao[uû]|ago)/,
  /^se[pt]/,
  /^o[ckt]t/,
  /^nov/,
  /^d[eéi][cz]/,
];

/** Hours east of UTC. Abbreviations with several meanings, such as CST and IST, are left out. */
const ZONES = new Map(
  Object.entries({
    ...{ z: 0, utc: 0, gmt: 0, wet: 0, west: 1, cet: 1, cest: 2, eet: 2, eest: 3 },
    ...{ edt: -4, est: -5, mdt: -6, mst: -7, pdt: -7, pst: -8 },
  }),
);

const LONGEST_TIME = 200;

/** A weekday, or the apostrophe that keeps a spreadsheet from converting the text. */
const LEAD_IN = /^(?:'|(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? )/;
const CLOCK_FIRST = /^(\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?),? (.+)$/;
const CLOCK =
  /^(\d\d?)(?:[:.h](\d\d?)(?:[:.](\d\d?(?:[.,]\d+)?))?|(\d\d)(\d\d(?:\.\d+)?)?|(?= ?[ap]))(?: ?([ap])\.? ?m\.?)? ?([a-z]+)? ?(?:([+-])(\d\d?):?(\d\d)?)?(?: ?[([].*[)\]]|(?<=[+-]\d{4}) [a-z]{3,5})?$/;
const THEN_CLOCK = String.raw`(?:(?:t|_|(?<=\d{4}):|,? (?:at |- )?)(?<clock>\d.*)|z)?$`;
const NAME = String.raw`(?<month>\p{L}{3,})\.?`;
const DAY = String.raw`(?<day>\d\d?)(?:st|nd|rd|th)?`;
const YEAR = String.raw`(?<year>\d{4}|\d\d)`;

const DATES = [
  String.raw`^(?<year>\d{4})[-/.:](?<month>\d\d?)[-/.:](?<day>\d\d?)${THEN_CLOCK}`,
  String.raw`^(?<day>\d\d?)(?<swappable>[-/])(?<month>\d\d?)[-/]${YEAR}${THEN_CLOCK}`,
  String.raw`^(?<day>\d\d?)(?<swappable>\.) ?(?<month>\d\d?)\. ?${YEAR}${THEN_CLOCK}`,
  String.raw`^(?<year>\d{4})(?<month>\d\d)(?<day>\d\d)(?:[t_ ]?(?<clock>\d.*))?$`,
  String.raw`^${DAY}\.?(?: of | de |[-/ ])?${NAME},?(?: de |[-/ ])?${YEAR}${THEN_CLOCK}`,
  String.raw`^${NAME}[-/ ]${DAY},?[-/ ]${YEAR}${THEN_CLOCK}`,
  String.raw`^(?<year>\d{4})[-/ ]${NAME}[-/ ]${DAY}${THEN_CLOCK}`,
  String.raw`^${NAME} ${DAY} (?<clock>\d\d?:.*) (?<year>\d{4})$`,
  String.raw`^(?<year>\d{4})[年년] ?(?<month>\d\d?)[月월] ?(?<day>\d\d?)[日일] ?(?<clock>\d.*)?$`,
  String.raw`^(?<year>(?:19|20)\d\d)-?(?<ordinal>[0-3]\d\d)${THEN_CLOCK}`,
].map((pattern) => new RegExp(pattern, 'u'));

/**
 * Six digits, as in 240301, of which a spreadsheet may have dropped a leading zero. Or twelve,
 * with the time of day, unless they begin with a whole year and a month.
 */
const packed = (first: string, second: string, third: string): RegExp[] =>
  [
    String.raw`^(?<${first}>\d\d?)(?<${second}>\d\d)(?<${third}>\d\d)${THEN_CLOCK}`,
    String.raw`^(?!(?:19|20)\d\d(?:0[1-9]|1[0-2]))(?<${first}>\d\d)(?<${second}>\d\d)(?<${third}>\d\d)(?<clock>\d{6})$`,
  ].map((pattern) => new RegExp(pattern));
const SHORT_YEAR_FIRST = String.raw`^(?<year>\d\d)[-/.](?<month>\d\d?)[-/.](?<day>\d\d?)${THEN_CLOCK}`;

/** With the dates that only a given order can explain. */
const DATES_IN_ORDER = {
  dmy: [...packed('day', 'month', 'year'), ...DATES],
  mdy: [...packed('month', 'day', 'year'), ...DATES],
  ymd: [...packed('year', 'month', 'day'), new RegExp(SHORT_YEAR_FIRST), ...DATES],
};

export type DateOrder = keyof typeof DATES_IN_ORDER;

/** Reads a date and its time of day, if any. `Date.parse` would guess, and use the local zone. */
export function parseWrittenTime(text: string, order?: DateOrder): WrittenTime | undefined {
  const plain = simplify(text).replace(LEAD_IN, '').replace(CLOCK_FIRST, '$2 $1');
  for (const pattern of order ? DATES_IN_ORDER[order] : DATES) {
    const found: Partial<Record<string, string>> | undefined = pattern.exec(plain)?.groups;
    if (!found) continue;
    const { year = '', month = '', day, ordinal, swappable, clock } = found;
    const counted = ordinal && new Date(ordinalTime(Number(year), Number(ordinal)));
    return {
      year: Number(year),
      shortYear: year.length <= 2,
      month: counted ? counted.getUTCMonth() + 1 : Number(month) || monthNamed(month),
      day: counted ? counted.getUTCDate() : Number(day),
      swappable: swappable !== undefined,
      clock: clock === undefined ? 0 : parseClock(clock),
      timed: clock !== undefined,
      zoned: clock === undefined ? /\dz$/.test(plain) : namesZone(clock),
    };
  }
  return undefined;
}

/** The month, from 1, that has this name; or 0. */
export function monthNamed(name: string): number {
  const plain = name.toLowerCase();
  return MONTHS.findIndex((month) => month.test(plain)) + 1;
}

/** A time of day, with its zone if it has one, as milliseconds from midnight UTC; or NaN. */
export function parseClock(text: string): number {
  const usual = text.length === 'hh:mm:ss'.length ? isoTimeOf(`1970-01-01T${text}`) : NaN;
  if (!Number.isNaN(usual)) return usual;
  const found: (string | undefined)[] | null = CLOCK.exec(simplify(text));
  if (!found) return NaN;
  const [, hours, minutes, seconds, packedMinutes, packedSeconds, half] = found;
  const [zone = 'z', sign, zoneHours = 0, zoneMinutes = 0] = found.slice(7);
  if (half && Number(hours) > 12) return NaN;
  const hour = half ? (Number(hours) % 12) + (half === 'p' ? 12 : 0) : Number(hours);
  const minute = Number(minutes ?? packedMinutes ?? 0);
  const second = Number((seconds ?? packedSeconds ?? '0').replace(',', '.'));
  const offset = (sign === '-' ? -1 : 1) * offsetSize(Number(zoneHours), Number(zoneMinutes));
  return sinceMidnight(hour, minute, second) - (ZONES.get(zone) ?? NaN) * HOUR - offset;
}

/** Whether a time of day says which zone it is in. */
export function namesZone(clock: string): boolean {
  if (!/[a-z+-]/i.test(clock)) return false;
  const [zone, sign]: (string | undefined)[] = CLOCK.exec(simplify(clock))?.slice(7) ?? [];
  return (zone ?? sign) !== undefined;
}

function simplify(text: string): string {
  return text.length > LONGEST_TIME ? '' : text.toLowerCase().replace(/\s+/g, ' ');
}

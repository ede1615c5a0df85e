import { parseClock, parseWrittenTime } from '../../values/time/spelling.js';
import { isNumber } from './time-cell.js';
import { namesOtherEvent, usualColumns, wordsOf } from '../names.js';
import { valuesOf, type Sample } from '../row.js';

/** A column is of some kind if more than this share of its values are. */
const USUAL_SHARE = 0.8;

/** Where a time of day is: one column, or hours, minutes and perhaps seconds. */
export interface Clock {
  readonly columns: readonly number[];
  /** Whether the name leaves room for doubt that this is the time of the fix. */
  readonly guessed: boolean;
}

const CLOCK_WORD = /(time|hour|zeit)$|^(hr|hhmm|hhmmss|hms|clock|tod|heure|hora|ora|tijd)$/;
/** Spans of time and angles are written like times of day. */
const OTHER_WORD =
  /^(to|per|since|elapsed|duration|interval|lag|diff|delta|pace|(time)?zone|offset|sunrise|sunset|eta|lat|latitude|lon|long|longitude|lng)$/;
const DATE_OR_TIME = /date|time/g;

/** The time of day that goes with a column of dates or, without one, with year, month and day. */
export function findClock(sample: Sample, date?: number): Clock | undefined {
  const { names } = sample;
  const usual = usualColumns(names, 'time').filter((column) => column !== date);
  const stemOf = (column: number): string =>
    wordsOf(names[column]).join('').replace(DATE_OR_TIME, '');
  const open = date === undefined || lacksClock(sample, date);
  const candidates = [...new Set([...usual, ...names.keys()])].flatMap((column) => {
    const words = wordsOf(names[column]);
    if (column === date || words.some((word) => OTHER_WORD.test(word))) return [];
    if (namesOtherEvent(names[column])) return [];
    const written = mostly(sample, column, isWrittenClock);
    // A lone "T" may as well be a temperature.
    const common = usual.includes(column) && words.join('') !== 't';
    if (!open && !common) return [];
    const named = usual.includes(column) || words.some((word) => CLOCK_WORD.test(word));
    const fits = written || (common && valuesOf(sample, column).some((text) => /\d/.test(text)));
    if (!fits && !(named && mostly(sample, column, isNumberedClock))) return [];
    // LMT_Time goes with LMT_Date, though a UTC_Time stands beside it.
    const twin = named && date !== undefined && stemOf(column) === stemOf(date);
    const rank = (twin ? 4 : 0) + (named && written ? 2 : 0) + (common ? 1 : 0);
    return [{ column, rank, guessed: rank === 0, plain: named && written }];
  });
  const best = candidates.sort((a, b) => b.rank - a.rank).at(0);
  const pieces = hoursAndMinutes(sample);
  if (pieces.length > 1 && !best?.plain) return { columns: pieces, guessed: false };
  return best && { columns: [best.column], guessed: best.guessed };
}

/** The columns of hours, minutes and seconds, as far as each one is there. */
function hoursAndMinutes(sample: Sample): number[] {
  const columns: number[] = [];
  for (const piece of ['hour', 'minute', 'second'] as const) {
    const column = usualColumns(sample.names, piece).find((c) => mostly(sample, c, isNumber));
    if (column === undefined) break;
    columns.push(column);
  }
  return columns;
}

/** Whether a column of dates shows no time of day but midnight. */
export function lacksClock(sample: Sample, date: number): boolean {
  return valuesOf(sample, date).every((text) =>
    isNumber(text) ? /^\d{1,8}$/.test(text) : !parseWrittenTime(text)?.clock,
  );
}

function mostly(sample: Sample, column: number, test: (text: string) => boolean): boolean {
  const values = valuesOf(sample, column, 50);
  return values.filter(test).length > USUAL_SHARE * values.length;
}

function isWrittenClock(text: string): boolean {
  return /^\d\d?([:h]\d\d| ?[ap]\.?m)/i.test(text) && !Number.isNaN(parseClock(text));
}

function isNumberedClock(text: string): boolean {
  if (/^(\d\d?([.,]\d+)?|\d\d?\.\d\d\.\d\d)$/.test(text)) return parseFloat(text) <= 24;
  const packed = text.padStart(text.length + (text.length % 2), '0');
  return /^\d{3}/.test(text) && !Number.isNaN(parseClock(packed));
}

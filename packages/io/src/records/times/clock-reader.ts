import { DAY, HOUR, sinceMidnight } from '../../values/time/calendar.js';
import { parseClock, parseWrittenTime } from '../../values/time/spelling.js';
import { isDate, isNumber, readNumber, toNumber } from './time-cell.js';
import { valuesOf, type Row, type Sample } from '../row.js';

/** Gives a row's milliseconds since midnight, or NaN. */
export type ClockReader = (row: Row) => number;

const HALF_DAY = /^[ap]\.?m\.?$/i;

/** Reads a time of day from one column, or from hours, minutes and perhaps seconds. */
export function createClockReader(sample: Sample, columns: readonly number[]): ClockReader {
  const read = columns.length > 1 ? piecesReader(columns) : cellReader(sample, columns[0]);
  const next = columns[columns.length - 1] + 1;
  const halves = valuesOf(sample, next);
  if (halves.length === 0 || !halves.every((text) => HALF_DAY.test(text))) return read;
  // With AM or PM in the next column, the afternoon would otherwise sort into the morning.
  return (row) => {
    const clock = read(row);
    if (clock >= 13 * HOUR) return clock;
    const half = row.text(next);
    if (!HALF_DAY.test(half)) return NaN;
    return (clock % (12 * HOUR)) + (/^p/i.test(half) ? 12 * HOUR : 0);
  };
}

function piecesReader(columns: readonly number[]): ClockReader {
  const [hour, minute, second] = columns;
  return (row) =>
    sinceMidnight(
      readNumber(row, hour),
      readNumber(row, minute),
      columns.length > 2 ? readNumber(row, second) : 0,
    );
}

/** A bare number is a share of a day, hours, h.mm, hhmm or hhmmss; its column shows which. */
function cellReader(sample: Sample, column: number): ClockReader {
  if (valuesOf(sample, column).some((text) => !isNumber(text) && isDate(text))) {
    // The date in such a cell only stands in for none.
    return (row) => parseWrittenTime(row.text(column))?.clock ?? parseClock(row.text(column));
  }
  const numbers = valuesOf(sample, column, Infinity).filter(isNumber);
  const largest = numbers.reduce((most, text) => Math.max(most, toNumber(text)), 0);
  const decimal = numbers.some((text) => /[.,](?![0-5]\d$)/.test(text));
  if (decimal && largest <= 24) {
    const unit = largest <= 1 ? DAY : HOUR;
    return (row) => {
      const clock = Math.round(readNumber(row, column) * unit);
      if (Number.isNaN(clock)) return parseClock(row.text(column));
      return clock >= 0 && clock <= DAY ? clock : NaN;
    };
  }
  const longest = numbers.reduce((most, text) => Math.max(most, text.search(/\D|$/)), 0);
  const digits = longest + (longest % 2);
  return (row) => readClock(row.text(column), digits);
}

/** Spreadsheets strip the leading zeros of a packed time, and data frames add ".0". */
function readClock(text: string, digits: number): number {
  if (!isNumber(text)) return parseClock(text);
  const whole = text.search(/\D|$/);
  if (digits <= 2 && whole <= 2) return parseClock(whole === text.length ? `${text}:00` : text);
  return parseClock('0'.repeat(Math.max(0, digits - whole)) + text.replace(/\.0+$/, ''));
}

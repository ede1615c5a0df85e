import { HOUR, midnight, MINUTE, sinceMidnight } from '../time/calendar.js';

const [SPACE, PLUS, MINUS, POINT, ZERO, COLON, T, Z] = [32, 43, 45, 46, 48, 58, 84, 90];
const UP_TO_MINUTES = 'yyyy-mm-ddThh:mm'.length;

/** Reads `yyyy-mm-ddThh:mm[:ss[.sss]][Z|±hh[:mm]]` as epoch milliseconds; NaN for anything else. */
export function parseIsoTime(bytes: Uint8Array, from: number, to: number): number {
  const shaped =
    to - from >= UP_TO_MINUTES &&
    bytes[from + 4] === MINUS &&
    bytes[from + 7] === MINUS &&
    (bytes[from + 10] === T || bytes[from + 10] === SPACE) &&
    bytes[from + 13] === COLON;
  if (!shaped) return NaN;

  let at = from + UP_TO_MINUTES;
  let second = 0;
  if (at + 3 <= to && bytes[at] === COLON) {
    second = pair(bytes, at + 1);
    at += 3;
    if (at < to && bytes[at] === POINT) {
      let scale = 1;
      for (at++; at < to && isDigit(bytes[at]); at++, scale *= 10) {
        second = second * 10 + bytes[at] - ZERO;
      }
      second /= scale;
    }
  }
  const year = pair(bytes, from) * 100 + pair(bytes, from + 2);
  const day = midnight(year, pair(bytes, from + 5), pair(bytes, from + 8));
  const clock = sinceMidnight(pair(bytes, from + 11), pair(bytes, from + 14), second);
  return day + (clock - zoneOffset(bytes, at, to));
}

function zoneOffset(bytes: Uint8Array, at: number, to: number): number {
  const length = to - at;
  if (length === 0 || (length === 1 && bytes[at] === Z)) return 0;
  const hasMinutes = length === 6 && bytes[at + 3] === COLON;
  if ((length !== 3 && !hasMinutes) || (bytes[at] !== PLUS && bytes[at] !== MINUS)) return NaN;
  const hours = pair(bytes, at + 1);
  const minutes = hasMinutes ? pair(bytes, at + 4) : 0;
  if (hours < 0 || minutes < 0) return NaN;
  return (bytes[at] === PLUS ? 1 : -1) * (hours * HOUR + minutes * MINUTE);
}

/** Two digits. Anything else gives a number so negative that no date or clock accepts it. */
function pair(bytes: Uint8Array, at: number): number {
  const tens = bytes[at];
  const ones = bytes[at + 1];
  return isDigit(tens) && isDigit(ones) ? (tens - ZERO) * 10 + ones - ZERO : -1_000_000;
}

function isDigit(byte: number): boolean {
  return byte >= ZERO && byte <= ZERO + 9;
}

/* eslint-disable @typescript-eslint/no-unsafe-enum-comparison -- Byte only names numbers. */
import { midnight, offsetSize, sinceMidnight } from './calendar.js';
import { Byte } from '../byte.js';

const UP_TO_MINUTES = 'yyyy-mm-ddThh:mm'.length;

/** Reads `yyyy-mm-ddThh:mm[:ss[.sss]][Z|±hh[:mm]]` as epoch milliseconds; NaN for anything else. */
export function parseIsoTime(bytes: Uint8Array, from: number, to: number): number {
  const shaped =
    to - from >= UP_TO_MINUTES &&
    bytes[from + 4] === Byte.Minus &&
    bytes[from + 7] === Byte.Minus &&
    (bytes[from + 10] === Byte.T || bytes[from + 10] === Byte.Space) &&
    bytes[from + 13] === Byte.Colon;
  if (!shaped) return NaN;

  let at = from + UP_TO_MINUTES;
  let second = 0;
  if (at + 3 <= to && bytes[at] === Byte.Colon) {
    second = pair(bytes, at + 1);
    at += 3;
    if (at < to && bytes[at] === Byte.Point) {
      let scale = 1;
      for (at++; at < to && isDigit(bytes[at]); at++, scale *= 10) {
        second = second * 10 + bytes[at] - Byte.Zero;
      }
      second /= scale;
    }
  }
  const year = pair(bytes, from) * 100 + pair(bytes, from + 2);
  const day = midnight(year, pair(bytes, from + 5), pair(bytes, from + 8));
  const clock = sinceMidnight(pair(bytes, from + 11), pair(bytes, from + 14), second);
  return day + (clock - zoneOffset(bytes, at, to));
}

const scratch = new Uint8Array(100);

/** The same for text. */
export function isoTimeOf(text: string): number {
  const { length } = text;
  if (length > scratch.length) return NaN;
  for (let at = 0; at < length; at++) scratch[at] = Math.min(text.charCodeAt(at), 0xff);
  return parseIsoTime(scratch, 0, length);
}

/** Whether a time that was read as ISO ends in a zone. */
export function isoNamesZone(text: string): boolean {
  return text.endsWith('Z') || Math.max(text.indexOf('+'), text.lastIndexOf('-')) >= UP_TO_MINUTES;
}

function zoneOffset(bytes: Uint8Array, at: number, to: number): number {
  const length = to - at;
  if (length === 0 || (length === 1 && bytes[at] === Byte.Z)) return 0;
  const hasMinutes = length === 6 && bytes[at + 3] === Byte.Colon;
  if ((length !== 3 && !hasMinutes) || (bytes[at] !== Byte.Plus && bytes[at] !== Byte.Minus))
    return NaN;
  const size = offsetSize(pair(bytes, at + 1), hasMinutes ? pair(bytes, at + 4) : 0);
  return bytes[at] === Byte.Plus ? size : -size;
}

/** Two digits. Anything else gives a number so negative that no date or clock accepts it. */
function pair(bytes: Uint8Array, at: number): number {
  const tens = (bytes[at] - Byte.Zero) >>> 0;
  const ones = (bytes[at + 1] - Byte.Zero) >>> 0;
  return tens < 10 && ones < 10 ? tens * 10 + ones : -1_000_000;
}

function isDigit(byte: number): boolean {
  return byte >= Byte.Zero && byte <= Byte.Nine;
}

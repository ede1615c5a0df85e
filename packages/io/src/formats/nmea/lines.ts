/* eslint-disable @typescript-eslint/no-unsafe-enum-comparison -- Byte only names numbers. */
import type { Origin } from '../../origin.js';
import { inPieces, type Chunks } from '../../sources/chunks.js';
import { Byte } from '../../values/byte.js';
import type { ByteRow } from '../delimited/byte-row.js';
import { Scanner } from '../delimited/scanner.js';

/** A sentence has 82 characters at most. Far more with no line end are joined sentences, or noise. */
const LONGEST_LINE = 1 << 13;
const HEX = '0123456789ABCDEF';
const CHECKSUM_BYTES = '*hh'.length;

/** Shows each line that is not blank to `visit`. A very long one comes in pieces. */
export async function eachLine(
  chunks: Chunks,
  origin: Origin,
  visit: (line: ByteRow) => void,
): Promise<void> {
  const scanner = new Scanner(',', origin, (line) => {
    if (line.length > 1 || line.text(0) !== '') visit(line);
  });
  scanner.quotes = false;
  for await (let piece of inPieces(chunks, LONGEST_LINE)) {
    if (scanner.unread > LONGEST_LINE) {
      const next = Math.max(0, piece.indexOf(Byte.Dollar));
      scanner.push(piece.subarray(0, next));
      scanner.breakRow();
      piece = piece.subarray(next);
    }
    scanner.push(piece);
  }
  scanner.end();
}

/** The whole line, with bytes as the characters of the same codes. */
export function textOf({ bytes, bounds, length }: ByteRow): string {
  return String.fromCharCode(...bytes.subarray(bounds[0], bounds[2 * length - 1]));
}

/**
 * Whether the line is just one sentence with a true checksum, as nearly all are. If so, its cells
 * are narrowed to the sentence's fields.
 */
export function narrowToSentence({ bytes, bounds, length }: ByteRow): boolean {
  const last = 2 * length - 1;
  const star = bounds[last] - CHECKSUM_BYTES;
  if (bytes[bounds[0]] !== Byte.Dollar || star < bounds[last - 1] || bytes[star] !== Byte.Star) {
    return false;
  }
  let sum = 0;
  for (let at = bounds[0] + 1; at < star; at++) {
    if (bytes[at] <= Byte.Star) return false;
    sum ^= bytes[at];
  }
  const isHexOf = (at: number, digit: number): boolean => bytes[at] === HEX.charCodeAt(digit);
  if (!isHexOf(star + 1, sum >> 4) || !isHexOf(star + 2, sum & 15)) return false;
  bounds[0]++;
  bounds[last] = star;
  return true;
}

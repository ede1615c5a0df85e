/* eslint-disable @typescript-eslint/no-unsafe-enum-comparison -- Byte only names numbers. */
import { decodeText, validUtf8 } from '../../sources/encoding.js';
import type { Row } from '../../records/row.js';
import { parseDecimal } from '../../values/numbers/decimal.js';
import { parseIsoTime } from '../../values/time/iso-time.js';
import { Byte } from '../../values/byte.js';

const LONGEST_SHORT_CELL = 128;

/** A row whose cells are still bytes. Only the cells that are asked for are ever decoded. */
export class ByteRow implements Row {
  at = 0;
  length = 0;
  bytes: Uint8Array = new Uint8Array();
  /** The same bytes. */
  words: DataView = new DataView(this.bytes.buffer);
  /** Where each cell starts and ends, without its quotes. */
  bounds = new Int32Array(64);
  /** The first cell that was not UTF-8, and so was taken for Windows-1252. */
  guessed?: { text: string; at: number };

  get startsWithHash(): boolean {
    return this.bytes[this.bounds[0]] === Byte.Hash;
  }

  text(column: number): string {
    if (column >= this.length) return '';
    const from = this.bounds[2 * column];
    let to = this.bounds[2 * column + 1];
    // Some loggers pad their cells with NUL.
    while (to > from && this.bytes[to - 1] === 0) to--;
    const text = decodeAscii(this.bytes, from, to) ?? this.decode(this.bytes.subarray(from, to));
    const quoted = this.bytes[from - 1] === Byte.Quote;
    return (quoted ? text.replaceAll('""', '"') : text).trim();
  }

  decimal(column: number, mark: string): number {
    if (column >= this.length) return NaN;
    const { words, bounds } = this;
    return parseDecimal(words, bounds[2 * column], bounds[2 * column + 1], mark.charCodeAt(0));
  }

  isoTime(column: number): number {
    if (column >= this.length) return NaN;
    return parseIsoTime(this.bytes, this.bounds[2 * column], this.bounds[2 * column + 1]);
  }

  /** Makes room for more cells. */
  widen(): Int32Array<ArrayBuffer> {
    const wider = new Int32Array(2 * this.bounds.length);
    wider.set(this.bounds);
    return (this.bounds = wider);
  }

  private decode(cell: Uint8Array): string {
    const utf8 = validUtf8(cell);
    if (utf8 !== undefined) return utf8;
    const text = decodeText(cell);
    this.guessed ??= { text, at: this.at };
    return text;
  }
}

/** For short ASCII, which most cells are, this is several times quicker than a decoder. */
function decodeAscii(bytes: Uint8Array, from: number, to: number): string | undefined {
  if (to - from > LONGEST_SHORT_CELL) return undefined;
  const codes = new Array<number>(to - from);
  for (let at = from; at < to; at++) {
    if (bytes[at] > 127) return undefined;
    codes[at - from] = bytes[at];
  }
  return String.fromCharCode(...codes);
}

import type { Origin } from '../origin.js';
import type { Row } from '../rows/row.js';
import { ByteRow } from './byte-row.js';

const TAB = 9;
const LF = 10;
const CR = 13;
const SPACE = 32;
const QUOTE = 34;

const LONGEST_ROW = 1 << 24;
const PIECE_BYTES = 1 << 18;
const INCOMPLETE = -1;
const NOT_QUOTED = -2;

/**
 * Splits bytes into rows and cells, as RFC 4180 does, but with any mixture of line ends. A space
 * as the delimiter stands for any run of spaces and tabs. The bytes may be in any encoding that
 * extends ASCII, since cells are decoded only later, one by one.
 */
export class Scanner {
  private readonly row = new ByteRow();
  private readonly delimiter: number;
  /** The unread bytes, then a line feed that spares the inner loop a bounds check. */
  private bytes = new Uint8Array(1024);
  private size = 0;
  /** An unfinished row is tried again when it has doubled, so a long one is not quadratic. */
  private retryAt = 0;
  private line = 1;
  private linesInRow = 0;
  private ended = false;

  constructor(
    delimiter: string,
    private readonly origin: Origin,
    private readonly onRow: (row: Row) => void,
  ) {
    this.delimiter = delimiter.charCodeAt(0);
  }

  push(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      this.append(chunk.subarray(at, at + PIECE_BYTES));
      if (this.size >= this.retryAt) this.scan();
    }
  }

  end(): void {
    this.ended = true;
    this.scan();
  }

  private append(piece: Uint8Array): void {
    const size = this.size + piece.length;
    if (size >= this.bytes.length) {
      const larger = new Uint8Array(2 * size);
      larger.set(this.bytes.subarray(0, this.size));
      this.bytes = larger;
    }
    this.bytes.set(piece, this.size);
    this.size = size;
  }

  private scan(): void {
    const { bytes, row, size } = this;
    bytes[size] = LF;
    row.bytes = bytes;
    let start = 0;
    while (start < size) {
      const next = this.scanRow(start);
      if (next === INCOMPLETE) break;
      row.at = this.line;
      this.line += this.linesInRow;
      this.onRow(row);
      start = Math.min(next, size);
    }
    bytes.copyWithin(0, start, size);
    this.size -= start;
    this.retryAt = Math.min(2 * this.size, LONGEST_ROW + 1);
    if (this.size > LONGEST_ROW) {
      throw this.origin.fault('this row is over 16 MB long. Is a quote left open?', this.line);
    }
  }

  /** Finds the cells of the row at `at`, and returns where the next row starts. */
  private scanRow(at: number): number {
    const { bytes, delimiter, row } = this;
    const spaced = delimiter === SPACE;
    let bounds = row.bounds;
    let count = 0;
    this.linesInRow = 1;
    for (;;) {
      let byte = bytes[at];
      while (byte === SPACE || (byte === TAB && spaced)) byte = bytes[++at];
      if (spaced && count > 0 && (byte === LF || byte === CR)) break;
      if (count === bounds.length) bounds = row.widen();

      const after = byte === QUOTE ? this.scanQuoted(at, count) : NOT_QUOTED;
      if (after === INCOMPLETE) return INCOMPLETE;
      if (after === NOT_QUOTED) {
        bounds[count] = at;
        while (byte !== delimiter && (byte > CR || !endsCell(byte, spaced))) byte = bytes[++at];
        bounds[count + 1] = at;
      } else {
        byte = bytes[(at = after)];
      }
      count += 2;
      if (byte === LF || byte === CR) break;
      at++;
    }
    row.length = count >> 1;
    const next = bytes[at] === CR && bytes[at + 1] === LF ? at + 2 : at + 1;
    return next > this.size && !this.ended ? INCOMPLETE : next;
  }

  /** Bounds the cell that opens with a quote at `open`, and returns where its delimiter is. */
  private scanQuoted(open: number, slot: number): number {
    const { bytes, delimiter, size } = this;
    let lines = 0;
    let close = open + 1;
    for (; close < size; close++) {
      const byte = bytes[close];
      if (byte > QUOTE) continue;
      if (byte === QUOTE) {
        if (bytes[close + 1] !== QUOTE) break;
        close++;
      } else if (byte === LF || (byte === CR && bytes[close + 1] !== LF)) {
        lines++;
      }
    }
    if (close >= size && !this.ended) return INCOMPLETE;

    let after = close + 1;
    while (delimiter !== SPACE && bytes[after] === SPACE) after++;
    if (
      close < size &&
      (bytes[after] === delimiter || endsCell(bytes[after], delimiter === SPACE))
    ) {
      this.row.bounds[slot] = open + 1;
      this.row.bounds[slot + 1] = close;
      this.linesInRow += lines;
      return after;
    }
    // As in `"Big" Bob`, the quotes are part of the text. Across lines that would lose rows.
    if (close < size && lines === 0) return NOT_QUOTED;
    throw this.origin.fault(
      'a quote opens here and is not closed. The file may be truncated; otherwise close or remove the quote.',
      this.line + this.linesInRow - 1,
    );
  }
}

function endsCell(byte: number, spaced: boolean): boolean {
  return byte === LF || byte === CR || (byte === TAB && spaced);
}

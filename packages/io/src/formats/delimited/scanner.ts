/* eslint-disable @typescript-eslint/no-unsafe-enum-comparison -- Byte only names numbers. */
import { decodeText } from '../../sources/encoding.js';
import type { Origin } from '../../origin.js';
import { cellsOf, textRow, type Row } from '../../records/row.js';
import { ByteRow } from './byte-row.js';
import { Byte } from '../../values/byte.js';

const LONGEST_ROW = 1 << 24;
/** Twice what a spreadsheet holds. */
const MOST_CELLS = 1 << 15;
const PIECE_BYTES = 1 << 16;
const WORD_BYTES = 4;
const INCOMPLETE = -1;
const NOT_QUOTED = -2;

/**
 * Splits bytes into rows and cells, as RFC 4180 does, but with any mixture of line ends. A space
 * as the delimiter stands for any run of spaces and tabs. The bytes may be in any encoding that
 * extends ASCII, since cells are decoded only later, one by one.
 */
export class Scanner {
  /** After `end`, the last row if no line end follows it. */
  unendedRow?: Row;
  private readonly row = new ByteRow();
  private readonly delimiter: number;
  /** The unread bytes, then a line feed that spares the inner loop a bounds check. */
  private bytes = new Uint8Array(1024);
  private words = new DataView(this.bytes.buffer);
  private size = 0;
  /** An unfinished row is tried again when it has doubled, so a long one is not quadratic. */
  private retryAt = 0;
  private line = 1;
  private linesInRow = 0;
  private ended = false;

  /** Off for text in which a quote is a character like any other. */
  quotes = true;

  constructor(
    delimiter: string,
    private readonly origin: Origin,
    private readonly onRow: (row: ByteRow) => void,
    /** Is shown the text of each row that spans lines, before `onRow` gets the row. */
    private readonly onLines?: (row: Row, text: string) => void,
  ) {
    this.delimiter = delimiter.charCodeAt(0);
  }

  get guessed(): ByteRow['guessed'] {
    return this.row.guessed;
  }

  /** How many bytes have not yet gone into a row. */
  get unread(): number {
    return this.size;
  }

  /** Counts lines that were read elsewhere. */
  skipLines(count: number): void {
    this.line += count;
  }

  push(chunk: Uint8Array): void {
    for (let at = 0; at < chunk.length; at += PIECE_BYTES) {
      this.append(chunk.subarray(at, at + PIECE_BYTES));
      if (this.size >= this.retryAt) this.scan();
    }
  }

  /** Ends the row that is unfinished, though its line goes on. */
  breakRow(): void {
    this.scan();
    if (this.size === 0) return;
    this.append(Uint8Array.of(Byte.LineFeed));
    this.scan();
    this.line--;
  }

  end(): void {
    this.ended = true;
    this.scan();
  }

  private append(piece: Uint8Array): void {
    const size = this.size + piece.length;
    if (size + WORD_BYTES > this.bytes.length) {
      const larger = new Uint8Array(2 * size);
      larger.set(this.bytes.subarray(0, this.size));
      this.bytes = larger;
      this.words = new DataView(larger.buffer);
    }
    this.bytes.set(piece, this.size);
    this.size = size;
  }

  private scan(): void {
    const { bytes, row, size } = this;
    bytes[size] = Byte.LineFeed;
    row.bytes = bytes;
    row.words = this.words;
    let start = 0;
    while (start < size) {
      const next = this.scanRow(start);
      if (next === INCOMPLETE) break;
      row.at = this.line;
      this.line += this.linesInRow;
      if (this.linesInRow > 1) {
        this.onLines?.(row, decodeText(bytes.subarray(start, Math.min(next, size))));
      }
      if (next > size) this.unendedRow = textRow(cellsOf(row), row.at);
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
    const { bytes, words, delimiter, row } = this;
    const spaced = delimiter === Byte.Space;
    let bounds = row.bounds;
    let count = 0;
    this.linesInRow = 1;
    for (;;) {
      let byte = bytes[at];
      while (byte === Byte.Space || (byte === Byte.Tab && spaced)) byte = bytes[++at];
      if (spaced && count > 0 && (byte === Byte.LineFeed || byte === Byte.Return)) break;
      if (count === bounds.length) bounds = this.widen();

      const after = byte === Byte.Quote && this.quotes ? this.scanQuoted(at, count) : NOT_QUOTED;
      if (after === INCOMPLETE) return INCOMPLETE;
      if (after === NOT_QUOTED) {
        bounds[count] = at;
        byte = bytes[(at = nextStop(words, at, delimiter))];
        while (byte !== delimiter && !endsCell(byte, spaced)) {
          byte = bytes[(at = nextStop(words, at + 1, delimiter))];
        }
        bounds[count + 1] = at;
      } else {
        byte = bytes[(at = after)];
      }
      count += 2;
      if (byte === Byte.LineFeed || byte === Byte.Return) break;
      at++;
    }
    row.length = count >> 1;
    const next = bytes[at] === Byte.Return && bytes[at + 1] === Byte.LineFeed ? at + 2 : at + 1;
    return next > this.size && !this.ended ? INCOMPLETE : next;
  }

  private widen(): Int32Array<ArrayBuffer> {
    if (this.row.bounds.length < 2 * MOST_CELLS) return this.row.widen();
    const remark =
      'this row has over 32,768 cells. Are its line ends, or the quotes around a geometry, missing?';
    throw this.origin.fault(remark, this.line);
  }

  /** Bounds the cell that opens with a quote at `open`, and returns where its delimiter is. */
  private scanQuoted(open: number, slot: number): number {
    const { bytes, delimiter, size } = this;
    let lines = 0;
    let close = open + 1;
    for (; close < size; close++) {
      const byte = bytes[close];
      if (byte > Byte.Quote) continue;
      if (byte === Byte.Quote) {
        if (bytes[close + 1] !== Byte.Quote) break;
        close++;
      } else if (
        byte === Byte.LineFeed ||
        (byte === Byte.Return && bytes[close + 1] !== Byte.LineFeed)
      ) {
        lines++;
      }
    }
    if (close >= size && !this.ended) return INCOMPLETE;

    let after = close + 1;
    while (delimiter !== Byte.Space && bytes[after] === Byte.Space) after++;
    if (
      close < size &&
      (bytes[after] === delimiter || endsCell(bytes[after], delimiter === Byte.Space))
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

/**
 * The first delimiter or control byte up to a return, sought four bytes at a time. Subtracting n
 * from every byte of a word sets the top bit of the lowest byte that was below n.
 */
function nextStop(words: DataView, at: number, delimiter: number): number {
  const delimiters = Math.imul(delimiter, 0x01010101);
  for (; ; at += 4) {
    const word = words.getInt32(at, true);
    const differs = word ^ delimiters;
    const stops =
      (((word - 0x0e0e0e0e) & ~word) | ((differs - 0x01010101) & ~differs)) & 0x80808080;
    if (stops !== 0) return at + ((31 - Math.clz32(stops & -stops)) >> 3);
  }
}

function endsCell(byte: number, spaced: boolean): boolean {
  return byte === Byte.LineFeed || byte === Byte.Return || (byte === Byte.Tab && spaced);
}

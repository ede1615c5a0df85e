/* eslint-disable @typescript-eslint/no-unsafe-enum-comparison -- Byte only names numbers. */
import { decodeText, isOtherCodePage } from '../bytes/encoding.js';
import type { Row } from '../rows/row.js';
import { parseDecimal } from './decimal.js';
import { parseIsoTime } from './iso-time.js';
import { Byte } from './byte.js';

const LABEL_SLOTS = 1 << 14;
const LONGEST_LABEL = 128;

interface Label {
  readonly bytes: Uint8Array;
  readonly text: string;
}

/** A row whose cells are still bytes. Only the cells that are asked for are ever decoded. */
export class ByteRow implements Row {
  at = 0;
  length = 0;
  bytes: Uint8Array = new Uint8Array();
  /** Where each cell starts and ends, without its quotes. */
  bounds = new Int32Array(64);
  /** The first cell that was decoded from what must be the wrong code page. */
  garbled?: { text: string; at: number };
  /** Recent labels by the hash of their bytes, so that a recurring id is decoded once. */
  private readonly labels = new Array<Label | undefined>(LABEL_SLOTS);
  private readonly lastLabels: (Label | undefined)[] = [];

  get startsWithHash(): boolean {
    return this.bytes[this.bounds[0]] === Byte.Hash;
  }

  text(column: number): string {
    if (column >= this.length) return '';
    const from = this.bounds[2 * column];
    const to = this.bounds[2 * column + 1];
    const text = decodeAscii(this.bytes, from, to) ?? this.decode(this.bytes.subarray(from, to));
    const quoted = this.bytes[from - 1] === Byte.Quote;
    return (quoted ? text.replaceAll('""', '"') : text).trim();
  }

  label(column: number): string {
    if (column >= this.length) return '';
    const { bytes } = this;
    const from = this.bounds[2 * column];
    const to = this.bounds[2 * column + 1];
    const last = this.lastLabels[column];
    if (last && equals(last.bytes, bytes, from, to)) return last.text;
    if (to - from > LONGEST_LABEL) return this.text(column);

    let hash = 0;
    for (let at = from; at < to; at++) hash = (Math.imul(hash, 131) + bytes[at]) | 0;
    const slot = hash & (LABEL_SLOTS - 1);
    let label = this.labels[slot];
    if (!label || !equals(label.bytes, bytes, from, to)) {
      label = { bytes: bytes.slice(from, to), text: this.text(column) };
      this.labels[slot] = label;
    }
    this.lastLabels[column] = label;
    return label.text;
  }

  decimal(column: number, mark: string): number {
    if (column >= this.length) return NaN;
    const { bytes, bounds } = this;
    return parseDecimal(bytes, bounds[2 * column], bounds[2 * column + 1], mark.charCodeAt(0));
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
    const text = decodeText(cell);
    if (!this.garbled && isOtherCodePage(cell, text)) this.garbled = { text, at: this.at };
    return text;
  }
}

function equals(known: Uint8Array, bytes: Uint8Array, from: number, to: number): boolean {
  if (known.length !== to - from) return false;
  // Ids tend to differ at the end.
  for (let i = known.length - 1; i >= 0; i--) if (known[i] !== bytes[from + i]) return false;
  return true;
}

/** For short ASCII, which most cells are, this is several times quicker than a decoder. */
function decodeAscii(bytes: Uint8Array, from: number, to: number): string | undefined {
  if (to - from > LONGEST_LABEL) return undefined;
  const codes = new Array<number>(to - from);
  for (let at = from; at < to; at++) {
    if (bytes[at] > 127) return undefined;
    codes[at - from] = bytes[at];
  }
  return String.fromCharCode(...codes);
}

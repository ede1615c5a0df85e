import { readVarInt } from 'hyparquet/src/thrift.js';
import { viewOf } from '../../sources/seekable.js';

/** Writers pad the last run to a whole block of their own. */
const MOST_PADDING = 1 << 12;

/**
 * Decodes `count` numbers of `width` bits from Parquet's mixture of repeated and bit-packed runs.
 * The library does as a run's length tells it, even for billions, so every run is checked here first.
 *
 * @param limit Each number must be below this.
 */
export function readRuns(
  bytes: Uint8Array,
  width: number,
  count: number,
  limit: number,
): Int32Array {
  if (!(width >= 0 && width <= 32)) throw new Error('a width is wrong');
  const values = new Int32Array(count);
  const padded = new Uint8Array(bytes.length + 8);
  padded.set(bytes);
  const words = viewOf(padded);
  const reader = { view: viewOf(bytes), offset: 0 };
  for (let done = 0; done < count;) {
    const header = readVarInt(reader) >>> 0;
    const isPacked = (header & 1) === 1;
    const length = (header >>> 1) * (isPacked ? 8 : 1);
    const end = Math.min(done + length, count);
    const stored = isPacked ? end - done : 1;
    const needed = Math.ceil((width * stored) / 8);
    if (done + length > count + MOST_PADDING || reader.offset + needed > bytes.length) {
      throw new Error('a run is too long');
    }
    unpack(words, reader.offset, width, values, done, done + stored, limit);
    if (!isPacked) values.fill(values[done], done, end);
    reader.offset += isPacked ? (width * length) / 8 : needed;
    done = end;
  }
  return values;
}

/** Whether the runs are just one, of `count` times this small value. That says a page has no null. */
export function isAll(bytes: Uint8Array, value: number, count: number): boolean {
  const reader = { view: viewOf(bytes), offset: 0 };
  return bytes.length > 1 && readVarInt(reader) === 2 * count && bytes[reader.offset] === value;
}

function unpack(
  words: DataView,
  at: number,
  width: number,
  values: Int32Array,
  from: number,
  to: number,
  limit: number,
): void {
  const mask = width === 32 ? -1 : (1 << width) - 1;
  for (let i = from, bit = 0; i < to; i++, bit += width) {
    at += bit >> 3;
    bit &= 7;
    let value = words.getInt32(at, true) >>> bit;
    if (bit + width > 32) value |= words.getUint8(at + 4) << (32 - bit);
    values[i] = value &= mask;
    if (value >>> 0 >= limit) throw new Error('a value is out of range');
  }
}

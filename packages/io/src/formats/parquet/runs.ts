import { readVarInt } from 'hyparquet/src/thrift.js';
import { viewOf } from '../../sources/seekable.js';

/** Writers pad the last run to a whole block of their own. */
const MOST_PADDING = 1 << 12;

/**
 * Decodes `count` numbers of `width` bits from Parquet's mixture of repeated and bit-packed runs.
 * The library does as a run's length tells it, even for billions, so every run is checked here first.
 */
export function readRuns(bytes: Uint8Array, width: number, count: number): Int32Array {
  if (!(width >= 0 && width <= 32)) throw new Error('a width is wrong');
  const values = new Int32Array(count);
  const reader = { view: viewOf(bytes), offset: 0 };
  for (let done = 0; done < count;) {
    const header = readVarInt(reader) >>> 0;
    const isPacked = (header & 1) === 1;
    const length = (header >>> 1) * (isPacked ? 8 : 1);
    const end = Math.min(done + length, count);
    const needed = Math.ceil((width * (isPacked ? end - done : 1)) / 8);
    if (done + length > count + MOST_PADDING || reader.offset + needed > bytes.length) {
      throw new Error('a run is too long');
    }
    if (isPacked) unpack(bytes, reader.offset, width, values, done, end);
    else {
      unpack(bytes, reader.offset, width, values, done, Math.min(done + 1, end));
      values.fill(values[done], done, end);
    }
    reader.offset += isPacked ? (width * length) / 8 : needed;
    done = end;
  }
  return values;
}

function unpack(
  bytes: Uint8Array,
  at: number,
  width: number,
  values: Int32Array,
  from: number,
  to: number,
): void {
  const mask = width === 32 ? -1 : (1 << width) - 1;
  // The lowest `held` bits of `bits` have been read from the bytes, but not yet used.
  for (let i = from, bits = 0, held = 0; i < to; i++) {
    let value = bits;
    for (; held < width; held += 8) {
      bits = bytes[at++];
      value |= bits << held;
    }
    held -= width;
    bits = held === 0 ? 0 : bytes[at - 1] >> (8 - held);
    values[i] = value & mask;
  }
}

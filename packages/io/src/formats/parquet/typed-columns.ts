// The usual kinds of column, decoded straight into typed arrays. The library makes an object of each
// value, which takes several times as long as all the rest of the reading.
import type { SchemaElement } from 'hyparquet';
import { viewOf } from '../../sources/seekable.js';
import { countEqual, pagesOf, type Chunk, type Page } from './pages.js';
import { SLICE_ROWS, type NextSlice } from './slices.js';

/** Fills `numbers` from values that are stored end to end, from value number `first` on. */
type Decode = (stored: DataView, numbers: Float64Array, first: number) => void;

const TICKS_PER_MILLISECOND: Partial<Record<string, number>> = {
  MILLIS: 1,
  MICROS: 1e3,
  NANOS: 1e6,
};

/** A chunk's numbers, with timestamps as milliseconds and NaN for null. */
export function slicesOf(chunk: Chunk): NextSlice {
  const slices = numbersOf(chunk);
  return () =>
    new Promise<Float64Array | undefined>((resolve) => resolve(slices.next().value)).catch(
      () => undefined,
    );
}

function* numbersOf(chunk: Chunk): Iterator<Float64Array, undefined> {
  const decode = decoderFor(chunk.path[chunk.path.length - 1].element);
  if (!decode) return;
  const slice = new Float64Array(Math.min(chunk.rows, SLICE_ROWS));
  let dictionary = new Float64Array();
  let filled = 0;
  for (const page of pagesOf(chunk)) {
    const { count } = page;
    if (page.isDictionary) {
      decode(viewOf(page.bytes), (dictionary = new Float64Array(count)), 0);
      continue;
    }
    if (!page.codes && page.encoding !== 'PLAIN') return;
    for (let row = 0, value = 0; row < count;) {
      const own = slice.subarray(filled, filled + count - row);
      const levels = page.levels?.subarray(row, row + own.length);
      const present = own.length - (levels ? countEqual(levels, 0) : 0);
      if (page.codes) lookUp(page.codes.subarray(value, value + present), dictionary, own);
      else decode(viewOf(page.bytes), own.subarray(0, present), value);
      spread(own, { levels, present }, NaN);
      row += own.length;
      value += present;
      filled = (filled + own.length) % slice.length;
      if (filled === 0) yield slice;
    }
  }
  if (filled > 0) yield slice.subarray(0, filled);
}

/** A chunk's places in its dictionary, with the dictionary's size for null; or undefined if it has none. */
export function codesOf(chunk: Chunk): { codes: Int32Array; dictionary: Page } | undefined {
  const codes = new Int32Array(chunk.rows);
  let dictionary: Page | undefined;
  let row = 0;
  for (const page of pagesOf(chunk)) {
    if (page.isDictionary && !dictionary) dictionary = page;
    else if (!page.codes || !dictionary) return undefined;
    else {
      codes.set(page.codes, row);
      spread(codes.subarray(row, (row += page.count)), page, dictionary.count);
    }
  }
  return dictionary && { codes, dictionary };
}

function decoderFor({ type, converted_type, logical_type }: SchemaElement): Decode | undefined {
  const unit =
    logical_type?.type === 'TIMESTAMP' ? logical_type.unit : converted_type?.split('TIMESTAMP_')[1];
  const ticks = TICKS_PER_MILLISECOND[unit ?? ''];
  if (type === 'INT64' && ticks) return (...given) => decodeLongs(...given, ticks);
  const isSigned = logical_type?.type === 'INTEGER' && logical_type.isSigned;
  if ((logical_type && !isSigned) || !/^(INT_|$)/.test(converted_type ?? '')) return undefined;
  return PLAIN[type ?? ''];
}

const PLAIN: Partial<Record<string, Decode>> = {
  DOUBLE(stored, numbers, first) {
    for (let i = 0; i < numbers.length; i++) numbers[i] = stored.getFloat64(8 * (first + i), true);
  },
  FLOAT(stored, numbers, first) {
    for (let i = 0; i < numbers.length; i++) numbers[i] = stored.getFloat32(4 * (first + i), true);
  },
  INT32(stored, numbers, first) {
    for (let i = 0; i < numbers.length; i++) numbers[i] = stored.getInt32(4 * (first + i), true);
  },
  INT64: (...given) => decodeLongs(...given, 1),
};

/** Divides as BigInt does, towards zero. The halves are divided in turn, so that each step is exact. */
function decodeLongs(
  stored: DataView,
  numbers: Float64Array,
  first: number,
  divisor: number,
): void {
  for (let i = 0; i < numbers.length; i++) {
    const high = stored.getInt32(8 * (first + i) + 4, true);
    const quotient = Math.floor(high / divisor);
    const rest =
      ((high - quotient * divisor) * 2 ** 32 + stored.getUint32(8 * (first + i), true)) / divisor;
    numbers[i] = quotient * 2 ** 32 + (high < 0 ? Math.ceil(rest) : Math.floor(rest));
  }
}

function lookUp(codes: Int32Array, dictionary: Float64Array, numbers: Float64Array): void {
  for (let i = 0; i < codes.length; i++) numbers[i] = dictionary[codes[i]];
}

/** Moves the values that are present, which lie at the front, to their rows. */
function spread(
  values: Float64Array | Int32Array,
  { levels, present }: Pick<Page, 'levels' | 'present'>,
  none: number,
): void {
  if (!levels) return;
  for (let row = values.length - 1; row >= 0; row--) {
    values[row] = levels[row] === 0 ? none : values[--present];
  }
}

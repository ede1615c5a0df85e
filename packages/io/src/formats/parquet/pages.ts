import type { ColumnMetaData, Compressors, SchemaTree } from 'hyparquet';
import { parquetHeader } from 'hyparquet/src/column.js';
import { decompressPage } from 'hyparquet/src/datapage.js';
import { getMaxDefinitionLevel, getMaxRepetitionLevel } from 'hyparquet/src/schema.js';
import { readVarInt } from 'hyparquet/src/thrift.js';
import { viewOf } from '../../sources/seekable.js';
import { isAll, readRuns } from './runs.js';

/** One column of one row group, as it is stored. */
export interface Chunk {
  readonly bytes: Uint8Array;
  readonly metadata: ColumnMetaData;
  readonly path: SchemaTree[];
  readonly rows: number;
  readonly compressors?: Compressors;
}

export interface Page {
  readonly isDictionary: boolean;
  /** How many values it has, and how many of those are not null. Only those are stored. */
  readonly count: number;
  readonly present: number;
  /** Absent if none is null. In a column that is no list or struct, 0 is null. */
  readonly levels?: Int32Array;
  readonly encoding: string;
  readonly bytes: Uint8Array;
  /** Where each value is in the dictionary, if the page uses it. */
  readonly codes?: Int32Array;
}

type Header = ReturnType<typeof parquetHeader>;

/** In a column of lists. A damaged count above this would take gigabytes before it showed. */
const MOST_VALUES = 2 ** 27;

/** The unpacked pages of a chunk. Each count in them is checked, so a damaged one costs no time. */
export function* pagesOf(chunk: Chunk): Iterable<Page> {
  const { bytes, metadata, path, rows } = chunk;
  const isList = getMaxRepetitionLevel(path) > 0;
  let left = isList ? Number(metadata.num_values) : rows;
  if (left > MOST_VALUES) throw new Error('a column has too many values');
  const reader = { view: viewOf(bytes), offset: 0 };
  let dictionarySize = 0;
  while (left > 0) {
    const header = parquetHeader(reader);
    const end = reader.offset + header.compressed_page_size;
    const size = header.uncompressed_page_size;
    if (!(end >= reader.offset && end <= bytes.length && size <= largestPage(chunk))) {
      throw new Error('the size of a page is wrong');
    }
    const stored = bytes.subarray(reader.offset, end);
    reader.offset = end;
    if (header.type === 'DICTIONARY_PAGE') {
      const page = dictionaryPage(header, stored, chunk);
      dictionarySize = page.count;
      yield page;
    } else {
      const page = dataPage(header, stored, chunk, { mostValues: left, dictionarySize });
      left -= page.count;
      yield page;
    }
  }
}

/** Some writers give a wrong total, but none a page that unpacks to far more than it. */
function largestPage({ metadata, bytes }: Chunk): number {
  return Math.max(Number(metadata.total_uncompressed_size), 32 * bytes.length, 1 << 20);
}

function dictionaryPage(header: Header, stored: Uint8Array, chunk: Chunk): Page {
  const bytes = unpacked(stored, header.uncompressed_page_size, chunk);
  const count = header.dictionary_page_header?.num_values ?? NaN;
  if (!(count >= 0 && count <= 8 * bytes.length)) throw new Error('a dictionary is too short');
  return { isDictionary: true, count, present: count, encoding: 'PLAIN', bytes };
}

function dataPage(
  header: Header,
  stored: Uint8Array,
  chunk: Chunk,
  { mostValues, dictionarySize }: { mostValues: number; dictionarySize: number },
): Page {
  const v2 = header.type === 'DATA_PAGE_V2' ? header.data_page_header_v2 : undefined;
  const { num_values: count = NaN, encoding = '' } = v2 ?? header.data_page_header ?? {};
  if (!(count >= 0 && count <= mostValues)) throw new Error('the count of a page is wrong');

  // Levels come first. In the newer kind of page they are not compressed, and the header sizes them.
  let bytes = v2 ? stored : unpacked(stored, header.uncompressed_page_size, chunk);
  const takeRuns = (greatest: number, count: number, known?: number): Int32Array | undefined => {
    if (greatest === 0 && !known) return undefined;
    const start = known === undefined ? 4 : 0;
    const end = start + (known ?? viewOf(bytes).getUint32(0, true));
    if (!(end >= start && end <= bytes.length)) throw new Error('the levels of a page are wrong');
    const runs = bytes.subarray(start, end);
    bytes = bytes.subarray(end);
    if (greatest === 0 || isAll(runs, greatest, count)) return undefined;
    return readRuns(runs, 32 - Math.clz32(greatest), count, greatest + 1);
  };
  const defined = getMaxDefinitionLevel(chunk.path);
  takeRuns(getMaxRepetitionLevel(chunk.path), count, v2?.repetition_levels_byte_length);
  const levels = takeRuns(defined, count, v2?.definition_levels_byte_length);
  const present = levels ? countEqual(levels, defined) : count;
  if (v2) {
    if (v2.num_nulls !== count - present) throw new Error('the count of nulls is wrong');
    const size = header.uncompressed_page_size - (stored.length - bytes.length);
    if (v2.is_compressed !== false && size > 0) bytes = unpacked(bytes, size, chunk);
  }

  const isCoded = encoding.endsWith('_DICTIONARY');
  if (encoding === 'RLE' && present > 0) takeRuns(1, present);
  const codes = isCoded ? codesIn(bytes, present, dictionarySize) : undefined;
  const page = { isDictionary: false, count, present, encoding, bytes, codes };
  return present < count ? { ...page, levels } : page;
}

/** A byte gives their width. With a dictionary of one value, that may be all that there is. */
function codesIn(bytes: Uint8Array, count: number, dictionarySize: number): Int32Array {
  if (count === 0 || (bytes[0] === 0 && bytes.length === 1 && dictionarySize > 0))
    return new Int32Array(count);
  return readRuns(bytes.subarray(1), bytes[0], count, dictionarySize);
}

function unpacked(stored: Uint8Array, size: number, { metadata, compressors }: Chunk): Uint8Array {
  // The quick decoder of Snappy trusts the size that the data itself begins with.
  if (metadata.codec === 'SNAPPY' && readVarInt({ view: viewOf(stored), offset: 0 }) !== size) {
    throw new Error('the size of a page is wrong');
  }
  return decompressPage(stored, size, metadata.codec, compressors);
}

export function countEqual(values: Int32Array, wanted: number): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (values[i] === wanted) count++;
  return count;
}

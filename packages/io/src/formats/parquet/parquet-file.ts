import type { Cells } from './column-row.js';
import { convert, DEFAULT_PARSERS } from 'hyparquet/src/convert.js';
import { readPlain } from 'hyparquet/src/plain.js';
import { getSchemaPath } from 'hyparquet/src/schema.js';
import { pagesOf, type Chunk, type Page } from './pages.js';
import { codesOf, slicesOf } from './typed-columns.js';
import { InputError, wasmFault } from '@tmtb/core/internal';
import { parquetMetadataAsync, parquetScan, parquetSchema } from 'hyparquet';
import type {
  AsyncBuffer,
  ColumnMetaData,
  Compressors,
  FileMetaData,
  ParquetScan,
  SchemaElement,
} from 'hyparquet';
import { hasSignature } from '../../sources/chunks.js';
import { keepingLastRead, viewOf, type Seekable } from '../../sources/seekable.js';
import type { Origin } from '../../origin.js';
import { textOrHex } from '../bytes-as-text.js';
import { conversionFor, withoutType, type Conversion } from './raw-columns.js';
import type { NextSlice } from './slices.js';

export interface RowRange {
  readonly rowStart: number;
  readonly rowEnd: number;
}

export interface Group extends RowRange {
  /** For each column, how its values are stored. A list or a struct may have several. */
  readonly stored: readonly (readonly ColumnMetaData[])[];
}

/** A column's values as places in a list of them. */
export interface Coded {
  readonly codes: Int32Array;
  readonly values: readonly unknown[];
}

/** Writers make row groups of a few million rows at most. */
const LARGEST_GROUP = { rows: 2 ** 26, bytes: 2 ** 31 };
const BUILT_IN_CODECS = ['UNCOMPRESSED', 'SNAPPY'];
/** From here on, the other decoders' Snappy saves more time than they take to load. */
const LARGE_BYTES = 4 << 20;

const PARSERS = {
  stringFromBytes: (bytes?: Uint8Array) => bytes && textOrHex(bytes),
  // Milliseconds, since a Date for every row would cost more than all else.
  timestampFromMilliseconds: (count: bigint) => Number(count),
  timestampFromMicroseconds: (count: bigint) => Number(count / 1000n),
  timestampFromNanoseconds: (count: bigint) => Number(count / 1_000_000n),
};

/** The columns of a Parquet file, to be read one range of rows at a time. */
export class ParquetFile {
  readonly columns: readonly SchemaElement[];
  readonly groups: readonly Group[];
  readonly metadata: FileMetaData;
  private readonly conversions: readonly (Conversion | undefined)[];

  private constructor(
    private readonly scan: ParquetScan,
    /** The same file with no types, for the columns that are converted here. */
    private readonly rawScan: ParquetScan,
    private readonly bytes: Seekable,
    private readonly compressors: Compressors | undefined,
    private readonly origin: Origin,
  ) {
    this.metadata = scan.metadata;
    this.columns = parquetSchema(scan.metadata).children.map(({ element }) => element);
    this.conversions = this.columns.map(conversionFor);
    this.groups = groupsOf(scan.metadata, this.columns);
  }

  static async open(given: Seekable, origin: Origin): Promise<ParquetFile> {
    // A chunk is checked here, and then at once decoded by the library.
    const bytes = keepingLastRead(given);
    if (!hasSignature(await bytes.read(bytes.size - 4, bytes.size), 'PAR1')) {
      throw origin.fault('the Parquet file is truncated. Download or write it again.');
    }
    return blamingTheFile(origin, async () => {
      const file = toAsyncBuffer(bytes);
      const metadata = await parquetMetadataAsync(file);
      checkGroups(metadata, origin);
      if (metadata.schema.some(({ name }) => typeof name !== 'string'))
        throw new Error('a column has no name');
      const plain = metadata.row_groups.every(({ columns }) =>
        columns.every(({ meta_data }) => BUILT_IN_CODECS.includes(meta_data?.codec ?? '')),
      );
      const compressors =
        plain && bytes.size < LARGE_BYTES ? undefined : await loadCompressors(plain);
      const options = { file, metadata, compressors, parsers: PARSERS, useOffsetIndex: false };
      const untyped = { ...metadata, schema: metadata.schema.map(withoutType) };
      const rawScan = await parquetScan({ ...options, metadata: untyped, utf8: false });
      const scan = await parquetScan(options);
      return new ParquetFile(scan, rawScan, bytes, compressors, origin);
    });
  }

  /** Some rows of a group, as the library gives them. */
  read(column: number, group: Group, range: RowRange = group): Promise<Cells> {
    return blamingTheFile(this.origin, async () => {
      for (const metadata of group.stored[column]) {
        checkPages(await this.chunkOf(metadata, group), range.rowEnd - group.rowStart);
      }
      const { rowStart, rowEnd } = range;
      const convert = this.conversions[column];
      const scan = convert ? this.rawScan : this.scan;
      const values = await scan.readColumn({ rowStart, rowEnd, column: this.columns[column].name });
      if (values.length !== rowEnd - rowStart) throw new Error('a column ends early');
      return convert ? Array.from(values as ArrayLike<unknown>, convert) : (values as Cells);
    });
  }

  /** Undefined for a list or a struct. */
  readNumbers(column: number, group: Group): Promise<NextSlice | undefined> {
    return this.decodeFlat(column, group, slicesOf);
  }

  /** Undefined unless the column has a dictionary. */
  readCoded(column: number, group: Group): Promise<Coded | undefined> {
    return this.decodeFlat(column, group, (chunk) => {
      const coded = codesOf(chunk);
      return (
        coded && { codes: coded.codes, values: [...this.valuesIn(coded.dictionary, column), null] }
      );
    });
  }

  private decodeFlat<T>(
    column: number,
    group: Group,
    decode: (chunk: Chunk) => T,
  ): Promise<T | undefined> {
    const { repetition_type, num_children } = this.columns[column];
    const isFlat = repetition_type !== 'REPEATED' && !num_children;
    return blamingTheFile(this.origin, async () =>
      isFlat ? decode(await this.chunkOf(group.stored[column][0], group)) : undefined,
    );
  }

  private valuesIn({ bytes, count }: Page, column: number): unknown[] {
    const [element, own] = [this.columns[column], this.conversions[column]];
    const type = element.type ?? 'BYTE_ARRAY';
    const stored = readPlain({ view: viewOf(bytes), offset: 0 }, type, count, element.type_length);
    const parsers = { ...DEFAULT_PARSERS, ...PARSERS };
    const decoder = { element: own ? withoutType(element) : element, parsers, utf8: !own };
    const values = convert(stored, decoder as Parameters<typeof convert>[1]) as ArrayLike<unknown>;
    return own ? Array.from(values, own) : Array.from(values);
  }

  private async chunkOf(metadata: ColumnMetaData, group: Group): Promise<Chunk> {
    const from = Number(metadata.dictionary_page_offset || metadata.data_page_offset);
    return {
      bytes: await readWithin(this.bytes, from, from + Number(metadata.total_compressed_size)),
      metadata,
      path: getSchemaPath(this.metadata.schema, metadata.path_in_schema),
      rows: group.rowEnd - group.rowStart,
      compressors: this.compressors,
    };
  }
}

function groupsOf({ row_groups }: FileMetaData, columns: readonly SchemaElement[]): Group[] {
  let rowEnd = 0;
  const groups = row_groups.map((group) => {
    const stored = new Map(columns.map(({ name }) => [name, [] as ColumnMetaData[]]));
    for (const { meta_data } of group.columns) {
      if (meta_data) stored.get(meta_data.path_in_schema[0])?.push(meta_data);
    }
    const rowStart = rowEnd;
    rowEnd += Number(group.num_rows);
    return { rowStart, rowEnd, stored: columns.map(({ name }) => stored.get(name) ?? []) };
  });
  return groups.filter((group) => group.rowEnd > group.rowStart);
}

/** Goes through the pages that the library will need for so many rows, as it checks too little. */
function checkPages(chunk: Chunk, rows: number): void {
  const isFlat = chunk.path.length === 2 && chunk.path[1].element.repetition_type !== 'REPEATED';
  for (const { isDictionary, count } of pagesOf(chunk)) {
    if (isFlat && !isDictionary && (rows -= count) <= 0) return;
  }
}

function readWithin(bytes: Seekable, from: number, to: number): Promise<Uint8Array> {
  if (!(from >= 0 && from <= to && to <= bytes.size)) throw new Error('an offset is wrong');
  return bytes.read(from, to);
}

function checkGroups({ row_groups, num_rows }: FileMetaData, origin: Origin): void {
  const listed = row_groups.reduce((sum, group) => sum + Number(group.num_rows), 0);
  if (listed !== Number(num_rows)) throw new Error('its counts of rows disagree');
  const { rows, bytes } = LARGEST_GROUP;
  if (row_groups.some((group) => group.num_rows > rows || group.total_byte_size > bytes)) {
    throw origin.fault(
      'a row group has over 67 million rows or unpacks to over 2 GB. Write the file with smaller row groups.',
    );
  }
}

function toAsyncBuffer(bytes: Seekable): AsyncBuffer {
  const read = async (from: number, to: number): Promise<ArrayBuffer> =>
    new Uint8Array(await readWithin(bytes, from, to)).buffer;
  const slice = (from: number, to = bytes.size): Promise<ArrayBuffer> => {
    const pending = read(from, to);
    // The library reads ahead and may never await this. An unheard failure would end the process.
    pending.catch(() => undefined);
    return pending;
  };
  return { byteLength: bytes.size, slice };
}

/** The library throws plain errors, of every class, for a file that it cannot decode. */
async function blamingTheFile<T>(origin: Origin, decode: () => Promise<T>): Promise<T> {
  try {
    return await decode();
  } catch (error) {
    if (error instanceof InputError || !(error instanceof Error)) throw error;
    throw origin.fault(
      `the Parquet file is damaged, or uses what cannot be read (${error.message}). Write it again, or save it as CSV.`,
    );
  }
}

/** They hold WebAssembly, for which there may be no room. A plain file can do without them. */
async function loadCompressors(plain: boolean): Promise<Compressors | undefined> {
  try {
    return (await import('hyparquet-compressors')).compressors;
  } catch (error) {
    if (plain) return undefined;
    throw wasmFault('Parquet that is compressed other than by Snappy', error);
  }
}

// Writes a new SQLite file in one go, which is all that a GeoPackage needs.
// SQLite itself, as sql.js 1.17, is 688 kB of WebAssembly that each bundle would have to carry.
import { bytesOnPage, FILE_HEADER_BYTES, PAGE_KIND } from '../../values/sqlite.js';

export type Value = null | number | string | Uint8Array;

export interface SqlTable {
  readonly name: string;
  /** What follows the name in `CREATE TABLE`, without its brackets. */
  readonly columns: string;
  /** An INTEGER PRIMARY KEY is null here, and has its value in `keys`. */
  readonly rows: readonly (readonly Value[])[];
  /** Ascending. By default the rows count from 1. */
  readonly keys?: readonly number[];
  /**
   * The positions of the columns of each other PRIMARY KEY or UNIQUE constraint, in order. SQLite
   * expects an index for each. Only for a few short rows that are sorted by all of those.
   */
  readonly unique?: readonly (readonly number[])[];
}

const PAGE = 4096;
/** For cells and their pointers. Any page may turn out to be the first, which has the file's header. */
const ROOM = PAGE - FILE_HEADER_BYTES - 12;
/** An interior cell takes at most 13 bytes, and its pointer 2. */
const MOST_CHILDREN = Math.floor(ROOM / 15);

interface Node {
  readonly kind: number;
  readonly cells: readonly (readonly number[])[];
  /** The page with the highest keys, for an interior node. */
  readonly rightmost?: number;
  readonly lastKey: number;
}

export function sqliteFile(
  tables: readonly SqlTable[],
  application: { readonly id: number; readonly version: number },
): Uint8Array<ArrayBuffer> {
  const pages = new Pages();
  const schema = tables.flatMap((table): Value[][] => {
    const { name, columns, rows, unique = [] } = table;
    const indexes = unique.map((positions, i) => {
      const records = rows.map((row, at) => recordOf([...positions.map((k) => row[k]), at + 1]));
      const cells = records.map((record) => [...varint(record.length), ...record]);
      const root = pages.add({ kind: PAGE_KIND.indexLeaf, cells, lastKey: 0 });
      return ['index', `sqlite_autoindex_${name}_${i + 1}`, name, root, null];
    });
    const root = pages.add(treeOf(table, pages));
    return [['table', name, name, root, `CREATE TABLE ${name} (${columns})`], ...indexes];
  });
  pages.all[0] = pageOf(treeOf({ rows: schema }, pages), FILE_HEADER_BYTES);

  const file = new Uint8Array(pages.all.length * PAGE);
  pages.all.forEach((page, i) => file.set(page, i * PAGE));
  file.set(new TextEncoder().encode('SQLite format 3'));
  file.set([...bigEndian(PAGE, 2), 1, 1, 0, 64, 32, 32], 16);
  // By offset: the count of changes, of pages, the schema's version and format, UTF-8, the
  // application's version and id, and the change that the count of pages is good for.
  const words = {
    24: 1,
    28: pages.all.length,
    40: 1,
    44: 4,
    56: 1,
    60: application.version,
    68: application.id,
    92: 1,
  };
  for (const [at, word] of Object.entries(words)) file.set(bigEndian(word, 4), Number(at));
  return file;
}

class Pages {
  /** The first is kept for the root of the schema. */
  readonly all: ArrayLike<number>[] = [[]];

  /** Returns the number of its page. */
  add(node: Node): number {
    return this.all.push(pageOf(node));
  }

  /** Adds a chain of overflow pages, and returns the number of the first. */
  addOverflow(bytes: readonly number[]): number {
    const first = this.all.length + 1;
    for (let at = 0; at < bytes.length; at += PAGE - 4) {
      const next = at + PAGE - 4 < bytes.length ? this.all.length + 2 : 0;
      this.all.push(Uint8Array.from([...bigEndian(next, 4), ...bytes.slice(at, at + PAGE - 4)]));
    }
    return first;
  }
}

/** Adds all of a table's pages but its root, which it returns. */
function treeOf({ rows, keys }: Pick<SqlTable, 'rows' | 'keys'>, pages: Pages): Node {
  const leaves = [{ kind: PAGE_KIND.leaf, cells: [] as number[][], lastKey: 0 }];
  let used = 0;
  rows.forEach((row, i) => {
    const key = keys?.[i] ?? i + 1;
    const cell = leafCellOf(recordOf(row), key, pages);
    if (used > 0 && used + cell.length + 2 > ROOM) {
      leaves.push({ kind: PAGE_KIND.leaf, cells: [], lastKey: 0 });
      used = 0;
    }
    used += cell.length + 2;
    leaves[leaves.length - 1].cells.push(cell);
    leaves[leaves.length - 1].lastKey = key;
  });

  let level: readonly Node[] = leaves;
  while (level.length > 1) {
    // Children are shared evenly, since a node with only one would have no cell.
    const [below, count] = [level, Math.ceil(level.length / MOST_CHILDREN)];
    const start = (parent: number): number => Math.floor((parent * below.length) / count);
    level = Array.from({ length: count }, (_, i) =>
      parentOf(below.slice(start(i), start(i + 1)), pages),
    );
  }
  return level[0];
}

function parentOf(children: readonly Node[], pages: Pages): Node {
  const cells = children
    .slice(0, -1)
    .map((child) => [...bigEndian(pages.add(child), 4), ...varint(child.lastKey)]);
  const last = children[children.length - 1];
  return { kind: PAGE_KIND.branch, cells, rightmost: pages.add(last), lastKey: last.lastKey };
}

function leafCellOf(record: readonly number[], key: number, pages: Pages): number[] {
  const head = [...varint(record.length), ...varint(key)];
  const kept = bytesOnPage(record.length, PAGE);
  if (kept === record.length) return head.concat(record);
  return head.concat(record.slice(0, kept), bigEndian(pages.addOverflow(record.slice(kept)), 4));
}

/** The header and the pointers to the cells come first, and the cells fill the page from its end. */
function pageOf({ kind, cells, rightmost }: Node, offset = 0): Uint8Array {
  const page = new Uint8Array(PAGE);
  let start = PAGE;
  const pointers = cells.flatMap((cell) => {
    page.set(cell, (start -= cell.length));
    return bigEndian(start, 2);
  });
  const header = [kind, 0, 0, ...bigEndian(cells.length, 2), ...bigEndian(start, 2), 0];
  page.set([...header, ...(rightmost ? bigEndian(rightmost, 4) : []), ...pointers], offset);
  return page;
}

/** For at most 25 values, whose header is short enough to give its length in one byte. */
function recordOf(values: readonly Value[]): number[] {
  const encoded = values.map(encode);
  const types = encoded.flatMap(([type]) => varint(type));
  return [types.length + 1, ...types].concat(...encoded.map(([, bytes]) => Array.from(bytes)));
}

/** A value's serial type, and its bytes. */
function encode(value: Value): [number, ArrayLike<number>] {
  if (value === null) return [0, []];
  if (typeof value === 'number') {
    if (value === (value | 0)) return [4, bigEndian(value, 4)];
    const real = new DataView(new ArrayBuffer(8));
    real.setFloat64(0, value);
    return [7, new Uint8Array(real.buffer)];
  }
  if (typeof value !== 'string') return [12 + 2 * value.length, value];
  const text = new TextEncoder().encode(value);
  return [13 + 2 * text.length, text];
}

function bigEndian(value: number, length: 2 | 4): number[] {
  return [24, 16, 8, 0].slice(-length).map((shift) => (value >> shift) & 255);
}

/** Seven bits a byte, for an integer of 32. A negative one takes all nine bytes, the last with eight. */
function varint(value: number): number[] {
  if (value < 0)
    return [49, 42, 35, 28, 21, 14, 7, 0]
      .map((shift) => ((value >> Math.min(shift + 8, 31)) & 127) | 128)
      .concat(value & 255);
  const bytes = [value & 127];
  for (let rest = value >> 7; rest > 0; rest >>= 7) bytes.unshift((rest & 127) | 128);
  return bytes;
}

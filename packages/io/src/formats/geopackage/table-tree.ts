import { concat } from '../../sources/chunks.js';
import { viewOf } from '../../sources/seekable.js';
import { bytesOnPage, FILE_HEADER_BYTES, LINK_BYTES, PAGE_KIND } from '../../values/sqlite.js';
import { damaged, type Pages } from './pages.js';
import { parseRecord, Varints, type Value } from './record.js';

export interface StoredRow {
  readonly key: number | bigint;
  readonly values: Value[];
}

const PAGE_HEADER_BYTES = { branch: 12, leaf: 8 };

/** The rows of the table whose B-tree begins at page `root`, by key, a page of them at a time. */
export async function* storedRows(pages: Pages, root: number): AsyncIterable<StoredRow[]> {
  const seen = new Set<number>();
  // No page of a sound file is reached twice, so this bounds the work on any file.
  const readOnce = (page: number): Promise<Uint8Array> => {
    if (seen.has(page)) throw damaged(pages.origin);
    seen.add(page);
    return pages.read(page);
  };
  let lastKey: number | bigint = -Infinity;
  try {
    for (const pending = [root]; pending.length > 0;) {
      const number = pending.pop() as number;
      const page = await readOnce(number);
      const { children, cells } = layoutOf(viewOf(page), number === 1 ? FILE_HEADER_BYTES : 0);
      pending.push(...children.reverse());
      const rows: StoredRow[] = [];
      for (const cell of cells) {
        const { key, size, start, link } = parseCell(page, cell);
        if (key <= lastKey) throw new RangeError('the keys are out of order');
        lastKey = key;
        const record = link === undefined ? start : await overflowed(start, size, link, readOnce);
        rows.push({ key, values: parseRecord(record, pages.encoding) });
      }
      yield rows;
    }
  } catch (error) {
    // A DataView throws this too, when an offset lies outside its page.
    throw error instanceof RangeError ? damaged(pages.origin) : error;
  }
}

/** The pages below a branch, or the places of a leaf's cells. */
function layoutOf(page: DataView, header: number): { children: number[]; cells: number[] } {
  const kind = page.getUint8(header);
  const places = (from: number): number[] =>
    Array.from({ length: page.getUint16(header + 3) }, (_, i) => page.getUint16(from + 2 * i));
  if (kind === PAGE_KIND.leaf) {
    return { children: [], cells: places(header + PAGE_HEADER_BYTES.leaf) };
  }
  if (kind !== PAGE_KIND.branch) throw new RangeError('not the page of a table');
  const links = [...places(header + PAGE_HEADER_BYTES.branch), header + 8];
  return { children: links.map((at) => page.getUint32(at)), cells: [] };
}

interface Cell {
  readonly key: number | bigint;
  /** Of the whole record. */
  readonly size: number;
  /** As much of the record as the page holds. */
  readonly start: Uint8Array;
  /** The page on which it goes on, if it does. */
  readonly link?: number;
}

function parseCell(page: Uint8Array, at: number): Cell {
  const view = viewOf(page);
  const varints = new Varints(view, at);
  const size = varints.next();
  const key = varints.nextKey();
  const end = varints.at + bytesOnPage(size, page.length);
  if (end > page.length) throw new RangeError('a cell runs past its page');
  const start = page.subarray(varints.at, end);
  return { key, size, start, link: start.length < size ? view.getUint32(end) : undefined };
}

async function overflowed(
  start: Uint8Array,
  size: number,
  link: number,
  read: (page: number) => Promise<Uint8Array>,
): Promise<Uint8Array> {
  const pieces = [start];
  for (let left = size - start.length; left > 0;) {
    const page = await read(link);
    const piece = page.subarray(LINK_BYTES, LINK_BYTES + left);
    pieces.push(piece);
    left -= piece.length;
    link = viewOf(page).getUint32(0);
  }
  return concat(pieces);
}

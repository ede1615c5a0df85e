import { looseUtf8 } from '../../sources/encoding.js';
import { InputError } from '@tmtb/core/internal';
import { isWholeWkt } from '../../records/table/geometry-cell.js';
import type { Origin } from '../../origin.js';
import type { ReadOptions } from '../../reading.js';
import { cellsOf } from '../../records/row.js';
import { findHeader } from '../../records/table/header.js';
import { Scanner } from './scanner.js';

/** The rarer a character is inside a cell, the more it means that it splits rows evenly. */
const DELIMITERS = ['\t', ';', '|', ',', ' '];
const ROWS_TO_TRY = 300;
const STEP_BYTES = 1 << 12;

/** The delimiter that reveals coordinate columns or, failing that, gives the evenest rows. */
export function findDelimiter(head: Uint8Array, origin: Origin, options: ReadOptions): string {
  const text = looseUtf8(head);
  const present = DELIMITERS.filter((one) => one === ' ' || text.includes(one));
  const revealing = present.find((one) => findHeader(firstRows(head, one, origin), options));
  if (revealing)
    return revealing === ',' && hasDecimalCommas(head, origin, options) ? ' ' : revealing;

  let best = { delimiter: ',', evenness: 0 };
  let leavesWhole: string | undefined;
  for (const delimiter of DELIMITERS) {
    const rows = firstRows(head, delimiter, origin);
    // WKT is full of commas and spaces, so the delimiter is one that leaves it whole.
    if (rows.some((cells) => cells.some(isWholeWkt))) leavesWhole ??= delimiter;
    const evenness = evennessOf(rows);
    if (evenness > best.evenness && (delimiter !== ' ' || best.evenness === 0)) {
      best = { delimiter, evenness };
    }
  }
  return leavesWhole ?? best.delimiter;
}

/** For a table that need hold no positions. It may have one column, whose cells then stay whole. */
export function findSheetDelimiter(head: Uint8Array, origin: Origin, spaces: boolean): string {
  const declared = /^"?sep=([\t;|,])/i.exec(looseUtf8(head.subarray(0, 8)))?.[1];
  if (declared) return declared;
  const isTable = (delimiter: string): boolean => {
    const rows = firstRows(head, delimiter, origin).filter(
      (cells) => cells.some(Boolean) && !/^#(\s|$)/.test(cells[0]),
    );
    const mostAreWide = 2 * rows.filter(({ length }) => length > 1).length >= rows.length;
    return delimiter === ' ' ? spaces && mostAreWide : mostAreWide || rows[0].length > 1;
  };
  return [findDelimiter(head, origin, {}), ...DELIMITERS].find(isTable) ?? '\t';
}

/** `a 1,5 2,5` splits at its commas too, into what pass for degrees and minutes. */
function hasDecimalCommas(head: Uint8Array, origin: Origin, options: ReadOptions): boolean {
  if (!/^\d+$/.test(options.lon ?? options.x ?? '')) return false;
  const rows = firstRows(head, ' ', origin);
  const body = rows.slice(findHeader(rows, options)?.body ?? rows.length).flat();
  return body.length > 0 && body.every((text) => !text.includes(',') || /^-?\d+,\d*$/.test(text));
}

export function firstRows(
  head: Uint8Array,
  delimiter: string,
  origin: Origin,
  most = ROWS_TO_TRY,
): string[][] {
  const rows: string[][] = [];
  const scanner = new Scanner(delimiter, origin, (row) => {
    if (rows.length < most) rows.push(cellsOf(row));
  });
  try {
    for (let at = 0; at < head.length && rows.length < most; at += STEP_BYTES) {
      scanner.push(head.subarray(at, at + STEP_BYTES));
    }
    if (rows.length < most) scanner.end();
  } catch (error) {
    // The head may stop inside a quote. A true fault comes up again when the file is read.
    if (!(error instanceof InputError)) throw error;
  }
  return rows;
}

/** How many rows share the commonest number of cells, of those with more than one. */
function evennessOf(rows: readonly string[][]): number {
  const counts = new Map<number, number>();
  for (const { length } of rows) if (length > 1) counts.set(length, (counts.get(length) ?? 0) + 1);
  return Math.max(0, ...counts.values());
}

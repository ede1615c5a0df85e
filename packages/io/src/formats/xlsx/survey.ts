import type { Chunks } from '../../sources/chunks.js';
import { looseUtf8 } from '../../sources/encoding.js';
import { needsMending } from './mend.js';

export interface Survey {
  /** How many cells lie in the rectangle from A1 to a sheet's last filled row and column. */
  readonly cells: number;
  /** Whether the library would misread it as it is. */
  readonly misleads: boolean;
  readonly from1904: boolean;
}

/** The start tag of a cell that has content, and not just a style. */
const FILLED_CELL = /<(?:\w+:)?c [^<>]*?\br="([A-Z]{1,3})(\d+)"[^<>]*(?<!\/)>/g;
const FROM_1904 = /\sdate1904\s*=\s*["']\s*(1|true)/;
const LONGEST_TAG = 256;

/** Looks through one XML part of a workbook before the library does. */
export async function survey(part: Chunks): Promise<Survey> {
  let [text, lastColumn, rows, misleads, from1904] = ['', '', 0, false, false];
  for await (const chunk of part) {
    text = text.slice(-LONGEST_TAG) + looseUtf8(chunk);
    misleads ||= needsMending(text);
    from1904 ||= FROM_1904.test(text);
    for (const [, column, row] of text.matchAll(FILLED_CELL)) {
      if (column.padStart(3) > lastColumn.padStart(3)) lastColumn = column;
      rows = Math.max(rows, Number(row));
    }
  }
  const columns = [...lastColumn].reduce((sum, letter) => 26 * sum + parseInt(letter, 36) - 9, 0);
  return { cells: rows * columns, misleads, from1904 };
}

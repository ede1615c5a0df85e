import { firstRows } from './formats/delimited/delimiter.js';
import { formatOf } from './formats/formats.js';
import { Origin } from './origin.js';
import { readWhole } from './read-whole.js';
import { usualColumns } from './records/names.js';
import type { Source } from './sources/source.js';

/** A space is not among them, since an id may hold one. */
const DELIMITERS = ['\t', ';', ',', '|'];
const AS_TEXT = 'Save the ids as text or CSV, one to a line or in the first column.';

/** The ids in a list, or in the first column of a table. A usual heading is left out. */
export async function readIds(source: Source, encoding?: string): Promise<string[]> {
  const origin = new Origin(source.name);
  const bytes = await readWhole(source, encoding, AS_TEXT, (head) => {
    if (formatOf(head).kind !== 'table') throw origin.fault(`this is no list. ${AS_TEXT}`);
  });
  const ids = firstColumn(bytes, origin);
  if (ids.length === 0) throw origin.fault(`there are no ids in it. ${AS_TEXT}`);
  return ids;
}

function firstColumn(bytes: Uint8Array, origin: Origin): string[] {
  const readings = DELIMITERS.map((delimiter) =>
    firstRows(bytes, delimiter, origin, Infinity).filter(
      (cells) => cells.some(Boolean) && !/^(#\s|sep=)/.test(cells[0]),
    ),
  );
  const isWide = ({ length }: string[]): boolean => length > 1;
  const isTable = (rows: string[][]): boolean =>
    isWide(rows[0] ?? []) || 2 * rows.filter(isWide).length > rows.length;
  const rows = readings.find(isTable) ?? readings[0];
  if (rows.length === 0) return [];
  // Titles may stand above a table's header.
  const top = Math.max(0, rows.findIndex(isWide));
  // A data frame numbers its rows in a first column that has no name.
  const column = Number(rows[top][0] === '');
  const headed = usualColumns([rows[top][column]], 'id').length > 0;
  if (rows.length === 1 && !headed) return rows[0].filter(Boolean);
  const body = rows.slice(headed ? top + 1 : 0);
  return body.map((cells) => cells[column]).filter(Boolean);
}

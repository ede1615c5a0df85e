import { prose } from '@tmtb/core/internal';
import { Origin, quote } from '../../origin.js';
import { option } from '../../reading.js';
import { findColumn } from '../../records/names.js';
import { cellsOf, type Row } from '../../records/row.js';
import type { Peeked } from '../../sources/chunks.js';
import { openFile, type Content } from '../../sources/open-file.js';
import type { FileSource } from '../../sources/source.js';
import type { Intake } from '../../tracks/intake.js';
import { findDelimiter } from '../delimited/delimiter.js';
import { Scanner } from '../delimited/scanner.js';
import type { Companions } from '../format.js';

/** Scans one table of a feed. `begin` is given its header, and returns what takes each row. */
export async function scanTable(
  { head, chunks }: Peeked,
  origin: Origin,
  begin: (names: string[]) => (row: Row) => void,
): Promise<void> {
  let addRow: ((row: Row) => void) | undefined;
  const scanner = new Scanner(findDelimiter(head, origin, {}), origin, (row) => {
    if (row.text(0) === '' && !cellsOf(row).some(Boolean)) return;
    if (addRow) addRow(row);
    else addRow = begin(cellsOf(row));
  });
  for await (const chunk of chunks) scanner.push(chunk);
  scanner.end();
}

/** A table of a feed, which may be open already. */
export type FeedTable = FileSource | (Content & { readonly name: string });

export function tableOf(companions: Companions, name: string, intake: Intake): FileSource {
  const table = companions[name];
  if (table) return table;
  throw intake.fault(
    prose`${option('id', intake.options.id)} needs the feed's ${name}.txt too. Give the whole feed, as a zip or a folder.`,
  );
}

/** As `scanTable`, for a companion. `begin` is also given where the needed columns are. */
export async function scanCompanion(
  table: FeedTable,
  { options }: Intake,
  needed: readonly string[],
  begin: (names: string[], columns: number[], origin: Origin) => (row: Row) => void,
): Promise<void> {
  const origin = new Origin(table.name);
  const { bytes } =
    'chunks' in table
      ? { bytes: table }
      : await openFile(table.bytes, origin, { encoding: options.encoding });
  try {
    await scanTable(bytes, origin, (names) => {
      const columns = needed.map((name) => findColumn(names, name));
      if (columns.includes(-1)) {
        throw origin.fault(
          prose`it has no column ${quote(needed[columns.indexOf(-1)])}, which ${option('id', options.id)} needs. Without ${option('id')}, each shape is a track.`,
        );
      }
      return begin(names, columns, origin);
    });
  } finally {
    await bytes.close();
  }
}

/** Shows `visit` the cells of the needed columns, and then those of the optional ones. */
export function eachRow(
  table: FeedTable,
  intake: Intake,
  needed: readonly string[],
  optional: readonly string[],
  visit: (cells: string[], row: Row, origin: Origin) => void,
): Promise<void> {
  return scanCompanion(table, intake, needed, (names, found, origin) => {
    const columns = [...found, ...optional.map((name) => findColumn(names, name))];
    const cellsIn = (row: Row): string[] => columns.map((at) => (at < 0 ? '' : row.text(at)));
    return (row) => visit(cellsIn(row), row, origin);
  });
}

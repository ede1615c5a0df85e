import { listSome } from '@tmtb/core/internal';
import { Origin } from './origin.js';
import { readSheets, type Remarks } from './read-sheets.js';
import type { ReadOptions } from './reading.js';
import { usualColumns } from './records/names.js';
import type { Sheet } from './records/sheets.js';
import { gridOf, isNote, reportOthers, type Grid } from './records/table/grid.js';
import type { Source } from './sources/source.js';

/** A table that need hold no positions, such as a line list. */
export interface RecordTable {
  /** What messages call it. */
  readonly name: string;
  /** Each row's text, by the names of the columns. */
  readonly rows: readonly Readonly<Record<string, string>>[];
  readonly warnings?: Remarks['warnings'];
  readonly messages?: Remarks['messages'];
}

export interface List extends Remarks, Pick<Grid, 'names' | 'header'> {
  readonly name: string;
  readonly rows: readonly (readonly string[])[];
  /** The first cell of each row that looks like a title or a note, but may be an id. */
  readonly doubtful: readonly string[];
}

const MOST_SHEETS_TO_NAME = 5;

/**
 * Reads a table of any format as text, for the option `attributes`. Of several sheets or layers it
 * takes the first with a usual heading for ids, or else the largest, and warns of the others.
 */
export function readTable(
  source: Source,
  { encoding }: Pick<ReadOptions, 'encoding'> = {},
): Promise<RecordTable> {
  return readSheets(source, { encoding, planar: true }, ({ sheets }) => {
    const { sheet, grid } = mainGrid(sheets, source);
    const { names, rows } = grid;
    reportOthers(grid, sheet);
    const recordOf = (cells: readonly string[]): Record<string, string> =>
      Object.fromEntries(names.map((column, i) => [column, cells[i]]));
    return { name: sheet.intake.file, rows: rows.map(({ cells }) => recordOf(cells)) };
  });
}

/** A list of ids, or a table that holds some. Its first row may be a header, or the first of them. */
export function readList(source: Source, encoding?: string): Promise<List> {
  return readSheets(source, { encoding, planar: true, splitsAtSpaces: false }, ({ sheets }) => {
    const { sheet, grid } = mainGrid(sheets, source);
    const { names, header, rows, others } = grid;
    const doubtful = others.flatMap((row) => (isNote(row) ? [] : (row.cells.find(Boolean) ?? [])));
    return {
      name: sheet.intake.file,
      names: composed(names),
      header: composed(header),
      doubtful: composed(doubtful),
      rows: rows.map(({ cells }) => composed(cells)),
    };
  });
}

/** In the Unicode form that the ids of tracks have. */
function composed(texts: readonly string[]): string[] {
  return texts.map((text) => text.normalize());
}

function mainGrid(sheets: readonly Sheet[], source: Source): { sheet: Sheet; grid: Grid } {
  const tables = sheets
    .map((sheet) => ({ sheet, grid: gridOf(sheet) }))
    .filter(({ grid }) => grid.names.length > 0);
  if (tables.length === 0)
    throw new Origin(source.name).fault('there is no table in it. Save it as CSV or xlsx.');
  const size = ({ names, rows }: Grid): number => names.length * rows.length;
  const { sheet, grid } =
    tables.find((one) => size(one.grid) > 0 && usualColumns(one.grid.names, 'id').length > 0) ??
    tables.reduce((best, one) => (size(one.grid) > size(best.grid) ? one : best));
  const { intake } = sheet;
  const others = tables.filter((one) => one.sheet !== sheet).map((one) => one.sheet.intake.file);
  if (others.length > 0) {
    const names = others.map((name) => name.replace(source.name, '').replace(/^(, |\/)/, ''));
    const remark = `only this was read, and not ${listSome(names, MOST_SHEETS_TO_NAME)}. To use another, save it as a file of its own.`;
    intake.warn(remark);
  }
  if (grid.overlong) {
    const remark = 'this row has more cells than the header. Check that none has shifted.';
    intake.warn(remark, grid.overlong.at);
  }
  return { sheet, grid };
}

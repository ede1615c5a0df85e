import { listSome } from '@tmtb/core/internal';
import { Origin } from './origin.js';
import { readSheets, type Remarks } from './read-sheets.js';
import type { ReadOptions } from './reading.js';
import { usualColumns } from './records/names.js';
import type { Sheet } from './records/sheets.js';
import { gridOf, reportOthers, type Grid } from './records/table/grid.js';
import type { Source } from './sources/source.js';

/** A table that need hold no positions, such as a line list. */
export interface RecordTable extends Partial<Remarks> {
  /** What messages call it. */
  readonly name: string;
  /** Each row's text, by the names of the columns. */
  readonly rows: readonly Readonly<Record<string, string>>[];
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
    const { name, names, rows } = mainGrid(sheets, source);
    const recordOf = (cells: readonly string[]): Record<string, string> =>
      Object.fromEntries(names.map((column, i) => [column, cells[i]]));
    return { name, rows: rows.map(({ cells }) => recordOf(cells)) };
  });
}

/** A list of ids, or a table that holds some. Its first row may be a header, or the first of them. */
export function readList(
  source: Source,
  encoding?: string,
): Promise<{ name: string; names: readonly string[]; rows: (readonly string[])[] } & Remarks> {
  return readSheets(source, { encoding, planar: true, splitsAtSpaces: false }, ({ sheets }) => {
    const { name, names, rows } = mainGrid(sheets, source);
    return { name, names, rows: rows.map(({ cells }) => cells) };
  });
}

function mainGrid(sheets: readonly Sheet[], source: Source): Grid & { name: string } {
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
  reportOthers(grid, sheet);
  if (grid.overlong) {
    const remark = 'this row has more cells than the header. Check that none has shifted.';
    intake.warn(remark, grid.overlong.at);
  }
  return { ...grid, name: intake.file };
}

// What R's write.table and write.csv do to a table.
import type { Origin } from '../../origin.js';
import { usualColumns } from '../names.js';
import { isDate } from '../times/time-cell.js';

type Cells = readonly string[];

export const ROW_NAMES =
  'each row has one cell more than the header, so its first was taken for a row name, as R writes one. If it is not, add the missing name to the header.';
export const EXPORT_FROM_SF =
  'From sf in R, write it with st_write(x, "fixes.gpkg"), or put st_coordinates(x) in columns.';

/** The start of a geometry of sf, `c(x, y)`, that was cut at its comma for want of quotes. */
const CUT_GEOMETRY = /^(list\()*c\([-\d.e+]+$/;
/** A header that begins so has named its column of row numbers already. */
const ROW_NUMBER = /^(|#|no\.?|nr\.?|row|index|fid)$/i;

/** Whether the rows begin with their names, to which write.table gives no heading at all. */
export function haveRowNames(names: Cells, rows: readonly Cells[]): boolean {
  if (ROW_NUMBER.test(names[0]) || rows.length === 0) return false;
  const times = [...usualColumns(names, 'time'), ...usualColumns(names, 'date')];
  const countDates = (shift: number): number =>
    times.filter((column) => isDate(rows[0][column + shift])).length;
  const countFractions = (shift: number): number =>
    usualColumns(names, 'id').filter((column) =>
      rows.some((cells) => /^-?\d+\.\d*[1-9]/.test(cells[column + shift])),
    ).length;
  return (
    rows.every((cells) => cells.length === names.length + 1 && !cells.some(isCutGeometry)) &&
    rows.some((cells) => cells[names.length]) &&
    new Set(rows.map(([name]) => name)).size === rows.length &&
    countDates(1) >= countDates(0) &&
    countFractions(1) <= countFractions(0)
  );
}

export function refuseCutGeometry(cells: Cells, at: number, origin: Origin): void {
  if (!cells.some(isCutGeometry)) return;
  const remark = `a geometry is written as c(x, y), which its comma cuts into two cells. ${EXPORT_FROM_SF}`;
  throw origin.fault(remark, at);
}

function isCutGeometry(text: string): boolean {
  return CUT_GEOMETRY.test(text);
}

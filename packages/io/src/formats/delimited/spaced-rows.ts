import { cellsOf, textRow, type Row } from '../../records/row.js';
import { isDate } from '../../records/times/time-cell.js';
import { looksLikeCoordinate } from '../../values/numbers/coordinate.js';
import { findHeader } from '../../records/table/header.js';
import type { Intake } from '../../tracks/intake.js';
import { firstRows } from './delimiter.js';

type Cells = readonly string[];
type Realignment = (row: Row) => Row;

const CLOCK = /^\d\d?:\d\d/;

/**
 * In a table that is parted by spaces, two things set the header's cells against the wrong columns:
 * a `#` that stands apart before it, and a space between a date and its time of day. Returns what
 * mends each row, or undefined if the table has neither.
 */
export function findRealignment(head: Uint8Array, intake: Intake): Realignment | undefined {
  const rows = firstRows(head, ' ', intake);
  const header = findHeader(rows, intake.options);
  const firstFix = header && rows.slice(header.body).find(looksLikeFix);
  return firstFix && realignmentOf(header.names, firstFix);
}

function looksLikeFix(cells: Cells): boolean {
  return !cells[0].startsWith('#') && cells.filter(looksLikeCoordinate).length > 1;
}

function realignmentOf(names: Cells, firstFix: Cells): Realignment | undefined {
  const date = firstFix.findIndex((text, i) => CLOCK.test(firstFix[i + 1] ?? '') && isDate(text));
  const bare = names[0] === '#' ? names.slice(1) : names;
  const hashed = bare !== names;
  // A `#` may also head a column of row numbers.
  const numbered =
    hashed && names.length === firstFix.length && /time|date/i.test(names[date] ?? '');
  // R's write.table begins each row with its number, which has no heading.
  const unnamed = Number(
    !hashed && /^\d+$/.test(firstFix[0]) && /time|date/i.test(bare[date - 1] ?? ''),
  );
  const joins = date >= 0 && bare.length + unnamed + 1 === firstFix.length && !numbered;
  const strips = hashed && (joins || bare.length === firstFix.length);
  if (!joins && !strips) return undefined;
  return (row) => {
    const isHeader = strips && row.text(0) === '#' && row.text(1) === bare[0];
    if (isHeader) return textRow(cellsOf(row).slice(1), row.at);
    if (!joins || !CLOCK.test(row.text(date + 1))) return row;
    const time = `${row.text(date)} ${row.text(date + 1)}`;
    return textRow(cellsOf(row).toSpliced(date, 2, time), row.at);
  };
}

import {
  fieldsOf,
  printable,
  type Cell,
  type Field,
  type Point,
  type Tables,
} from '@tmtb/core/internal';
import { columnName, discTable, touchTable, visitTable } from './tables.js';

/** What a spreadsheet would run, also if it splits cells at semicolons, or trims them first. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

export function touchesAsCsv(tables: Tables): string {
  const { rows, fields } = touchTable(tables);
  const points = rows.map(({ point }) => point);
  return csvOf(tables, withPositions(tables, fields, points));
}

export function sitesAsCsv(tables: Tables): string {
  const { rows, fields } = discTable(tables.sites, tables.siteFields);
  const centers = rows.map(({ center }) => center);
  return csvOf(tables, withPositions(tables, fields, centers));
}

export function visitsAsCsv(tables: Tables): string {
  return csvOf(tables, visitTable(tables).fields);
}

/** Coordinates follow the first field. Projected ones come last, so that no other column moves. */
function withPositions(
  { unit, tracks: { dimension }, projection }: Tables,
  [first, ...rest]: readonly Field[],
  points: readonly Point[],
): Field[] {
  const axesOf = (names: readonly string[], of: readonly Point[]): Field[] =>
    names.flatMap((name, axis) => fieldsOf(of, { [name]: ['real', (point) => point[axis]] }));
  const usual = unit === 'm' ? ['longitude', 'latitude', 'height'] : ['x', 'y', 'z'];
  const names = Array.from({ length: dimension }, (_, i) =>
    dimension <= 3 ? usual[i] : `x${i + 1}`,
  );
  const projected = projection && points.map(([x, y]) => projection.fromLonLat(x, y));
  return [
    first,
    ...axesOf(names, points),
    ...rest,
    ...(projected ? axesOf(['x', 'y'], projected) : []),
  ];
}

function csvOf({ unit }: Tables, fields: readonly Field[]): string {
  const rows = [
    fields.map((field) => cellOf(columnName(field, unit === 'm'))),
    ...fields[0].cells.map((_, row) => fields.map(({ cells }) => cellOf(cells[row]))),
  ];
  const text = rows.map((row) => `${row.join(',')}\r\n`).join('');
  // Without a byte-order mark, Excel garbles all that is not ASCII.
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

function cellOf(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  const text = printable(cell).replace(FORMULA, "$1'");
  return /[",;]|^ | $/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

import { printable, type Point } from '@tmtb/geom/internal';
import type { AnyAnswer } from './answer.js';
import { columnName, fieldsOf, type Cell, type Field } from './field.js';
import { tablesOf, visitTableOf } from './tables.js';

/** What a spreadsheet would run, also if it splits cells at semicolons, or trims them first. */
const FORMULA = /(^|;)(?=[\s"]*[=+\-@＝＋－＠])/g;

/** One row for each track's touch. An id that a spreadsheet would run gets an apostrophe before it. */
export function touchesCsv(result: AnyAnswer): string {
  const { rows, fields } = tablesOf(result).touches;
  const points = rows.map(({ point }) => point);
  return csvOf(result, withPositions(result, fields, points));
}

/** One row for each site, with its centre. */
export function sitesCsv(result: AnyAnswer): string {
  const { rows, fields } = tablesOf(result).sites;
  const centers = rows.map(({ center }) => center);
  return csvOf(result, withPositions(result, fields, centers));
}

/** One row for each visit that the touches list. */
export function visitsCsv(result: AnyAnswer): string {
  return csvOf(result, visitTableOf(result).fields);
}

/** Coordinates follow the first field. Projected ones come last, so that no other column moves. */
function withPositions(
  { unit, tracks: { dimension }, projection }: AnyAnswer,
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

function csvOf({ unit }: AnyAnswer, fields: readonly Field[]): string {
  const rows = [
    fields.map((field) => columnName(field, unit === 'm')),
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

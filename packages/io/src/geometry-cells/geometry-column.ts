import { usualColumns } from '../rows/names.js';
import { isMissing } from '../rows/row.js';
import { notationOf, parseGeometry } from './geometry-cell.js';

type Cells = readonly string[];

/** The column whose cells each hold a whole geometry. */
export interface GeometryColumn {
  readonly names: Cells;
  readonly column: number;
  /** The index of the first row after the header. */
  readonly body: number;
  readonly geographic: boolean;
  readonly hasLines: boolean;
}

const ROWS_TO_SEARCH = 1000;
const LINE_TYPE = /LineString|Collection/;

/** Lines are preferred, then a usual name. Only under such a name is a list of numbers a geometry. */
export function findGeometryColumn(all: readonly Cells[]): GeometryColumn | undefined {
  const rows = all.slice(0, ROWS_TO_SEARCH);
  const firstRows = new Map<number, number>();
  rows.forEach((cells, row) =>
    cells.forEach((text, column) => {
      if (notationOf(text) && !firstRows.has(column)) firstRows.set(column, row);
    }),
  );
  const found = [...firstRows].flatMap(([column, first]) => describe(rows, column, first));
  const rank = ({ hasLines, names, column }: GeometryColumn): number =>
    2 * Number(hasLines) + Number(usualColumns(names, 'geometry').includes(column));
  return found.sort((a, b) => rank(b) - rank(a)).at(0);
}

function describe(rows: readonly Cells[], column: number, first: number): GeometryColumn[] {
  const example = rows[first];
  const cellOf = (cells: Cells): string => cells[column] ?? '';
  const isHeader = (cells: Cells, row: number): boolean =>
    row < first && !isMissing(cellOf(cells)) && !isMissing(cells.at(-1) ?? '');
  const widest = Math.max(0, ...rows.filter(isHeader).map(({ length }) => length));
  const header = rows.findLastIndex(
    (cells, row) => isHeader(cells, row) && cells.length === widest,
  );
  const names = rows[header] ?? example.map((_, i) => `column ${i + 1}`);
  const notation = notationOf(example[column]);
  const named = usualColumns(names, 'geometry').includes(column);
  if (notation === 'list' && !named) return [];

  const filled = rows
    .slice(first)
    .map(cellOf)
    .filter((text) => !isMissing(text));
  if (!named && 2 * filled.filter(notationOf).length <= filled.length) return [];
  const hasLines = filled.some((text) => LINE_TYPE.test(parseGeometry(text)?.type ?? ''));
  const geographic =
    notation === 'geojson' || (notation === 'list' && /polyline/i.test(names[column]));
  return [{ names, column, body: header + 1, geographic, hasLines }];
}

import { quote, quoteSome } from '../../origin.js';
import { toFeature } from '../features/flatten.js';
import { isMissing, textRow } from '../row.js';
import type { Sheet } from '../sheets.js';
import { affixedAxes, findAxes, type Axes } from '../table/axes.js';
import { AxisReader, findMark } from '../table/axis-reader.js';
import { refuseCutGeometry } from '../table/from-r.js';
import { parseGeometry } from '../table/geometry-cell.js';
import { findGeometryColumn } from '../table/geometry-column.js';
import { reportOthers, type Grid } from '../table/grid.js';
import { findPair } from '../table/pair-column.js';

/** Where a table's positions are, and how to read one. */
interface Positions {
  readonly geographic: boolean;
  readonly columns: readonly number[];
  readonly geometryOf: (cells: readonly string[], at: number) => unknown;
}

/** Each row of a table as a feature. Throws `NO_TRACKS` if it has no column of positions. */
export function featuresOfTable(grid: Grid, sheet: Sheet): Sheet {
  const { names, rows, overlong } = grid;
  const { intake } = sheet;
  if (rows.length === 0)
    throw intake.noTracks('it has no shapes, and no rows below a header. Export it again.');
  if (overlong) refuseCutGeometry(overlong.cells, overlong.at, intake);
  const positions = inGeometries(grid, sheet) ?? inCoordinates(grid, sheet);
  if (overlong) {
    const remark = `this row has more cells than the header. Put quotes around any cell that holds the delimiter.`;
    throw intake.fault(remark, overlong.at);
  }
  reportOthers(grid, sheet);
  const features = rows.map(({ cells, at }) => {
    const own = names.flatMap((name, i) =>
      name && !positions.columns.includes(i) ? [[name, cells[i]]] : [],
    );
    const properties: unknown = Object.fromEntries(own);
    return toFeature({ geometry: positions.geometryOf(cells, at), properties }, at, intake);
  });
  return { intake, rows: [], features, frame: { geographic: positions.geographic } };
}

function inGeometries({ names, rows }: Grid, { intake }: Sheet): Positions | undefined {
  const found = findGeometryColumn([names, ...rows.map(({ cells }) => cells)]);
  if (!found || found.doubtful) return undefined;
  const { column, geographic, latitudeFirst } = found;
  // Columns of coordinates say whether they are degrees, which WKT does not.
  const hasAreas = rows.some(({ cells }) => /polygon/i.test(cells[column]));
  if (!hasAreas && !found.certain && findAxes(names, {})) return undefined;
  const geometryOf: Positions['geometryOf'] = ({ [column]: text }, at) => {
    const geometry = parseGeometry(text, latitudeFirst);
    if (geometry ?? isMissing(text)) return geometry;
    throw intake.fault(`${quote(text)} is not a whole, valid geometry. Mend or empty it.`, at);
  };
  return { geographic, columns: [column], geometryOf };
}

function inCoordinates({ names, rows }: Grid, sheet: Sheet): Positions {
  const { intake } = sheet;
  const sample = { names, rows: rows.map(({ cells }) => cells), complete: true };
  const axes = axesIn(names, sheet) ?? findPair(sample, {});
  if (!axes) {
    throw intake.noTracks(
      `cannot find two columns of coordinates among ${quoteSome(names, 12)}. Give the table a header that names them lon and lat, or x and y.`,
    );
  }
  const { geographic, pair } = axes;
  if (pair?.guessed) {
    const remark = `${quote(names[axes.x])} was read as latitude, then longitude. Name it latlon to confirm, or lonlat if the longitude is first.`;
    intake.warn(remark);
  }
  const mark = findMark(sample, [axes.x, axes.y], {});
  const halves = pair ? (pair.latitudeFirst ? [1, 0] : [0, 1]) : [];
  const readers = (geographic ? (['lon', 'lat'] as const) : (['x', 'y'] as const)).map(
    (axis, i) => new AxisReader(axis, i === 0 ? axes.x : axes.y, sample, mark, intake, halves[i]),
  );
  const geometryOf: Positions['geometryOf'] = (cells, at) => {
    const coordinates = readers.map((reader) => reader.carefully(textRow(cells, at)));
    if (coordinates.some(Number.isNaN)) return null;
    const isGarbled = coordinates.includes(Infinity);
    return { type: 'Point', coordinates: isGarbled ? [cells[axes.x], cells[axes.y]] : coordinates };
  };
  return { geographic, columns: readers.flatMap(({ columns }) => columns), geometryOf };
}

/** Columns of the usual names, or two whose names differ only in the word for the axis. */
function axesIn(names: readonly string[], { intake }: Sheet): Axes | undefined {
  const usual = findAxes(names, {});
  if (usual) return usual;
  for (const geographic of [true, false]) {
    const pairs = affixedAxes(names, geographic);
    if (pairs.length === 1) return pairs[0];
    if (pairs.length === 0) continue;
    throw intake.fault(
      `the position could be in ${pairs.map(({ x, y }) => `${quote(names[x])} and ${quote(names[y])}`).join(', or ')}. Name the right two ${geographic ? 'lon and lat' : 'x and y'}.`,
    );
  }
  return undefined;
}

// Brings the features of a sheet into the coordinates of the tracks.
import { countOf, InputError, type Projection } from '@tmtb/core/internal';
import { isInDegrees } from '@tmtb/geom/internal';
import { quote } from '../../origin.js';
import { looksLikeDegrees, wrap } from '../../tracks/degrees.js';
import { isPlainDegrees } from '../../tracks/systems.js';
import { cellText, nestedText, type Feature } from '../features/flatten.js';
import { propertyNames, propertyOf } from '../features/properties.js';
import type { Sheet } from '../sheets.js';

/** A feature whose positions have been checked and converted. */
export interface Shape {
  /** As "feature 3", unless it is a row of a table. */
  readonly number?: string;
  readonly columns: Record<string, string>;
  readonly points: number[][];
  readonly lines: number[][][];
  readonly polygons: number[][][][];
}

/** A straight edge of this many metres strays from its line in degrees by about a millimetre. */
const LONGEST_EDGE = 200;
const MOST_PIECES = 1000;
/** If more of its points than this are impossible, a file was misread. */
const MOST_IMPOSSIBLE = 0.1;
const BAD_RING =
  'a polygon is curved, or has a ring of fewer than 3 positions. Mend it, or convert the file with: ogr2ogr -nlt CONVERT_TO_LINEAR new.gpkg old.gpkg';

/**
 * @param planar Whether to leave positions as they are, and not turn them into degrees.
 * @param curves Whether a converted line gets enough corners to stay where it is.
 */
export async function shapesOf(
  { intake, frame, features }: Sheet,
  planar: boolean,
  curves: boolean,
): Promise<{ shapes: Shape[]; geographic: boolean }> {
  const { systems, options } = intake;
  const crsOf = (feature: Feature): string | undefined => feature.crs ?? frame.crs;
  const named = [...new Set(features.flatMap((feature) => crsOf(feature) ?? []))];
  for (const crs of named) await systems.load(crs, intake);
  const firsts = features.flatMap(firstPosition);
  const fitsDegrees = 2 * firsts.filter(([x, y]) => isInDegrees(x, y)).length > firsts.length;
  const sample = { coords: Float64Array.from(firsts.flat()), dimension: 2 };
  const inDegrees =
    fitsDegrees && (frame.geographic || options.crs === undefined || looksLikeDegrees(sample));
  if (planar && !named.every(isPlainDegrees)) {
    intake.warn('it names a coordinate system and the tracks do not, so it was taken for theirs.');
  } else if (!planar && inDegrees && !frame.geographic && named.length === 0) {
    intake.warn('it names no coordinate system, so x and y were read as longitude and latitude.');
  }

  const impossible: InputError[] = [];
  const shapes = features.map((feature): Shape => {
    const { at } = feature;
    const crs = crsOf(feature);
    const projection = planar
      ? undefined
      : crs === undefined
        ? systems.forUnnamed(inDegrees)
        : systems.own(crs, intake);
    const fault = (remark: InputError['parts'] | string): InputError => intake.fault(remark, at);
    const numbers = (position: unknown): number[] => {
      const point = numbersOf(position);
      if (point.every(Number.isFinite)) return point;
      const written = [position].flat().map(nestedText).join(', ');
      throw fault(`the position ${quote(written)} is not two numbers. Mend it.`);
    };
    const moved = (point: number[]): number[] =>
      planar ? point : toDegrees(point, projection, fault);
    const line = (positions: unknown): number[][] => {
      const corners = (Array.isArray(positions) ? positions : [positions]).map(numbers);
      return (projection && curves ? subdivided(corners) : corners).map(moved);
    };
    const ring = (positions: unknown): number[][] => {
      if (!Array.isArray(positions) || positions.length < 3) throw fault(BAD_RING);
      return line(positions);
    };
    const point = (position: unknown): number[][] => {
      try {
        const given = numbers(position);
        if (!planar && given[0] === 0 && given[1] === 0) {
          intake.warnOnce('0,0', 'dropped a point at 0,0, which usually means "unknown".', at);
          return [];
        }
        const [x, y] = moved(given);
        return [[planar ? x : wrap(x), y]];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        impossible.push(error);
        return [];
      }
    };
    const polygons = feature.polygons.flat().map((rings) => [rings].flat().map(ring));
    const shape = {
      number: intake.unit === 'feature' ? `feature ${at}` : undefined,
      columns: Object.fromEntries(
        propertyNames([feature]).map((name) => [name, nestedText(propertyOf(feature, name))]),
      ),
      points: feature.points.flatMap(point),
      lines: feature.lines.map(line),
      polygons: polygons.filter((rings) => rings.length > 0),
    };
    if (feature.points.length + shape.lines.length + shape.polygons.length === 0)
      intake.warnOnce('no position', `dropped a ${intake.unit} that has no position.`, at);
    return shape;
  });
  if (impossible.length > MOST_IMPOSSIBLE * features.length) throw impossible[0];
  if (impossible.length > 0) {
    const count = countOf(impossible.length, 'point');
    intake.collector.tally.warn([
      `Dropped ${count} that cannot be placed. `,
      ...impossible[0].parts,
    ]);
  }
  return {
    shapes,
    geographic: !planar || (frame.geographic && fitsDegrees && named.every(isPlainDegrees)),
  };
}

function toDegrees(
  [x, y]: number[],
  projection: Projection | undefined,
  fault: (remark: InputError['parts'] | string) => InputError,
): number[] {
  try {
    if (projection) return projection.toLonLat(x, y);
  } catch (error) {
    throw error instanceof InputError ? fault(error.parts) : error;
  }
  if (isInDegrees(x, y)) return [x, y];
  throw fault(
    isInDegrees(y, x)
      ? `latitude ${y} is beyond 90°, so longitude and latitude look swapped. Swap them.`
      : `${x}, ${y} is not a longitude and a latitude. Save the file in WGS84, or in a format that names its system, such as GeoPackage.`,
  );
}

function numbersOf(position: unknown): number[] {
  const given: unknown[] = Array.isArray(position) ? position : [];
  return [0, 1].map((axis) => Number(cellText(given[axis]) || NaN));
}

function firstPosition({ points, lines, polygons }: Feature): number[][] {
  let position: unknown = points[0] ?? lines[0] ?? polygons[0];
  while (Array.isArray(position) && Array.isArray(position[0])) position = position[0];
  return [numbersOf(position)].filter((point) => point.every(Number.isFinite));
}

function subdivided(corners: readonly number[][]): number[][] {
  return corners.flatMap((to, i) => [...(i > 0 ? pointsBetween(corners[i - 1], to) : []), to]);
}

/** From the lesser end, so that polygons which share an edge still do. */
function pointsBetween([x0, y0]: number[], [x1, y1]: number[]): number[][] {
  if ((x0 - x1 || y0 - y1) > 0) return pointsBetween([x1, y1], [x0, y0]).reverse();
  const pieces = Math.min(MOST_PIECES, Math.ceil(Math.hypot(x1 - x0, y1 - y0) / LONGEST_EDGE));
  return Array.from({ length: pieces - 1 }, (_, i) => [
    x0 + ((x1 - x0) * (i + 1)) / pieces,
    y0 + ((y1 - y0) * (i + 1)) / pieces,
  ]);
}

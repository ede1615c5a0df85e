import { countOf } from '@tmtb/core/internal';
import { turnsTowards } from '@tmtb/geom/internal';
import { Origin } from './origin.js';
import { allShapes, type ShapeOptions } from './read-shapes.js';
import { readSheets, type Remarks } from './read-sheets.js';
import { usualColumns } from './records/names.js';
import type { Shape } from './records/places/shapes.js';
import type { Source } from './sources/source.js';
import { wrap } from './tracks/degrees.js';
import { measureRing } from './values/rings.js';

/** A known place, for `at` or `existing`. */
export interface Place {
  readonly center: number[];
  readonly name?: string;
  /** Its other columns or properties, as text. */
  readonly columns: Readonly<Record<string, string>>;
}

/** The columns that may name a place, best first. After them come the usual names of ids. */
const NAMES = [
  /^(tags\.)?name$/i,
  /^(title|label)$|name$/i,
  /^(site|place|location|station|stop|depot|facility|venue|nom|nombre|naam|nome)$/i,
  /^(site|place|location|station|stop|depot|facility|venue)[ _.-]?(id|code|no)$/i,
];

/**
 * Reads known places from a file of any format. Each point is one, and so is the centre of each
 * feature's polygons. A GTFS feed gives its stops. Only a file with nothing else gives the vertices
 * of its lines.
 *
 * @example
 * const { places } = await readPlaces(file);
 * solve(tracks, { at: places });
 */
export function readPlaces(
  source: Source,
  options: ShapeOptions = {},
): Promise<{ readonly places: Place[]; readonly geographic: boolean } & Remarks> {
  return readSheets(source, options, async (collector) => {
    const { shapes, geographic } = await allShapes(collector, source, options, false);
    const centersOf = ({ points, polygons }: Shape): number[][] =>
      points.length === 0 && polygons.length > 0 ? [centerOf(polygons, geographic)] : points;
    const hasPoints = shapes.some((shape) => centersOf(shape).length > 0);
    const lines = shapes.reduce((sum, shape) => sum + shape.lines.length, 0);
    if (lines > 0) {
      const remark = hasPoints
        ? `passed over ${countOf(lines, 'line')}, since only its points and polygons are places.`
        : `it has no points or polygons, so each vertex of its ${countOf(lines, 'line')} was taken as a place.`;
      collector.tally.warn(new Origin(source.name).say(remark));
    }
    const places = shapes.flatMap((shape) => {
      const [{ columns }, name] = [shape, nameOf(shape)];
      const centers = hasPoints ? centersOf(shape) : shape.lines.flat();
      return centers.map((center) => ({ center, name, columns }));
    });
    return { places, geographic };
  });
}

function nameOf({ columns, number }: Shape): string | undefined {
  const names = Object.keys(columns);
  const [column] = [
    ...NAMES.flatMap((pattern) => names.filter((name) => pattern.test(name))),
    ...usualColumns(names, 'id').map((at) => names[at]),
  ];
  return column === undefined ? number : columns[column] || undefined;
}

/** The centre of the area of some polygons, less their holes. */
function centerOf(polygons: Shape['polygons'], geographic: boolean): number[] {
  const [[[first]]] = polygons;
  const near = ([x, y]: number[]): number[] => [geographic ? x + turnsTowards(first[0], x) : x, y];
  let [total, x, y] = [0, 0, 0];
  for (const rings of polygons) {
    rings.forEach((ring, i) => {
      const { area, center } = measureRing(ring.map(near));
      const weight = i === 0 ? Math.abs(area) : -Math.abs(area);
      total += weight;
      x += weight * (center[0] - first[0]);
      y += weight * (center[1] - first[1]);
    });
  }
  const center = total > 0 ? [first[0] + x / total, first[1] + y / total] : first;
  return geographic ? [wrap(center[0]), center[1]] : center;
}

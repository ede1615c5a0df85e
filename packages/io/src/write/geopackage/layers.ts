import {
  fieldsOf,
  type Area,
  type Contour,
  type Disc,
  type Field,
  type Projection,
  type Tables,
} from '@tmtb/core/internal';
import {
  boxOf,
  distance,
  interpolate,
  turnsTowards,
  type Point,
  type Polygon,
} from '@tmtb/geom/internal';
import { wrapLongitude } from '@tmtb/earth/internal';
import { allKeptOnMap, dissolved } from '../antimeridian.js';
import { enclosingPolygons, enclosingRim } from '../enclosing.js';
import { discTable, touchTable, visitTable, type Table } from '../tables.js';
import { pointsOf, type Shape } from './geometry.js';

export interface Layer {
  readonly name: string;
  readonly type: Shape['type'];
  readonly fields: readonly Field[];
  readonly shapes: readonly (Shape | undefined)[];
}

/** For each track, and each of its visits, the line that it follows. */
export type VisitLines = readonly (readonly (readonly Point[])[])[];

/** How the answer's positions come into the system of the file. */
interface Frame {
  point(point: Point): Point;
  disc(disc: Disc): readonly Polygon[];
  area(polygons: readonly Polygon[]): readonly Polygon[];
}

const PLANE: Frame = {
  point: ([x, y = 0, ...rest]) => [x, y, ...rest],
  disc: (disc) => enclosingPolygons(disc, false),
  area: (polygons) => polygons,
};
const EARTH: Frame = {
  point: (point) => point.with(0, wrapLongitude(point[0])),
  disc: (disc) => enclosingPolygons(disc, true),
  area: allKeptOnMap,
};

/** In the answer's own coordinates. */
export function layersOf(answer: Tables, lines: VisitLines): Layer[] {
  const geographic = answer.unit === 'm';
  const layers = layersIn(geographic ? EARTH : PLANE, answer, lines);
  return geographic ? layers.map(unbroken) : layers;
}

/** Undefined if the system cannot hold all of the answer, or its edge runs through a ball or an area. */
export function projectedLayersOf(
  answer: Tables,
  lines: VisitLines,
  projection: Projection,
): Layer[] | undefined {
  const point = ([x, y, ...rest]: Point): Point => [...projection.fromLonLat(x, y), ...rest];
  let isTorn = false;
  const disc = (one: Disc): Polygon[] => {
    const rim = enclosingRim(one).map(point);
    isTorn ||= hasJump(rim);
    return [[rim]];
  };
  const area = (polygons: readonly Polygon[]): Polygon[] => {
    isTorn ||= polygons.some(([outer]) => isCutByEdge(outer, point));
    const projected = polygons.map((rings) => rings.map((ring) => ring.map(point)));
    // In longitude and latitude, an area round a pole has a seam, whose two sides now coincide.
    const { least, greatest } = boxOf(polygons.flat(3), 2);
    const hasSeam = greatest[0] - least[0] > 359 || Math.max(-least[1], greatest[1]) >= 90;
    return hasSeam && !isTorn ? dissolved(projected) : projected;
  };
  const layers = layersIn({ point, disc, area }, answer, lines);
  const isPlaced = (shape?: Shape): boolean =>
    !shape || pointsOf(shape).every(([x]) => Number.isFinite(x));
  return !isTorn && layers.every(({ shapes }) => shapes.every(isPlaced)) ? layers : undefined;
}

function layersIn(frame: Frame, answer: Tables, lines: VisitLines): Layer[] {
  const { cores, area, contours } = answer;
  const [sites, touches] = [discTable(answer.sites, answer.siteFields), touchTable(answer)];
  const listsVisits = touches.rows.some(({ visits }) => visits);
  const discs = (name: string, table: Table<Disc>): Layer =>
    layerOf(name, 'MULTIPOLYGON', table, (disc) => frame.disc(disc));
  const visits = (): Layer =>
    layerOf('visits', 'LINESTRING', visitTable(answer), ({ entry, index }) =>
      lines[entry]?.[index]?.map((at) => frame.point(at)),
    );
  const regions = (name: string, table: Table<Pick<Area, 'polygons'>>): Layer =>
    layerOf(name, 'MULTIPOLYGON', table, ({ polygons }) => frame.area(polygons));
  return [
    area && regions('area', areaTableOf(area, answer)),
    contours && regions('contours', contourTableOf(contours, answer)),
    discs('balls', sites),
    cores && discs('cores', discTable(cores)),
    listsVisits ? visits() : undefined,
    layerOf('touches', 'POINT', touches, ({ point }) => frame.point(point)),
    layerOf('sites', 'POINT', sites, ({ center }) => frame.point(center)),
  ].filter((layer) => layer !== undefined);
}

function layerOf<Row, Type extends Shape['type']>(
  name: string,
  type: Type,
  { rows, fields }: Table<Row>,
  coordinatesOf: (row: Row) => Extract<Shape, { type: Type }>['coordinates'] | undefined,
): Layer {
  const shapes = rows
    .map(coordinatesOf)
    .map((coordinates) => coordinates && ({ type, coordinates } as Shape));
  return { name, type, fields, shapes };
}

function areaTableOf(area: Area, { unit }: Tables): Table<Area> {
  const fields = fieldsOf([area], {
    [unit === 'm' ? 'sizeM2' : 'size']: ['real', ({ size }) => size],
    resolution: ['length', ({ resolution }) => resolution],
  });
  return { rows: [area], fields };
}

/** The largest first, so that it hides no other. */
function contourTableOf(contours: readonly Contour[], { unit }: Tables): Table<Contour> {
  const rows = contours.toReversed();
  const fields = fieldsOf(rows, {
    level: ['real', ({ level }) => level],
    [unit === 'm' ? 'sizeM2' : 'size']: ['real', ({ size }) => size],
  });
  return { rows, fields };
}

/** A line that crosses the 180th meridian runs on past it, and not back round the world. */
function unbroken(layer: Layer): Layer {
  const shapes = layer.shapes.map((shape) => {
    if (shape?.type !== 'LINESTRING') return shape;
    let [[last]] = shape.coordinates;
    const coordinates = shape.coordinates.map((at) =>
      at.with(0, (last = at[0] + turnsTowards(last, at[0]))),
    );
    return { ...shape, coordinates };
  });
  return { ...layer, shapes };
}

/** A rim has over a hundred sides, so none is a fifth of its length unless it leaps across the map. */
function hasJump(rim: readonly Point[]): boolean {
  const sides = rim.slice(1).map((corner, i) => distance(rim[i], corner));
  return Math.max(...sides) > sides.reduce((sum, side) => sum + side) / 5;
}

/** An area's sides may be long. One that leaps across the map has its middle close to one end. */
function isCutByEdge(ring: readonly Point[], project: Frame['point']): boolean {
  const corners = ring.map(project);
  const sides = corners.slice(1).map((corner, i) => distance(corners[i], corner));
  const length = sides.reduce((sum, side) => sum + side);
  const leaps = (side: number, i: number): boolean => {
    if (side < length / 100) return false;
    const middle = project(interpolate(ring[i], ring[i + 1], 1 / 2));
    return Math.min(distance(middle, corners[i]), distance(middle, corners[i + 1])) < side / 10;
  };
  return !Number.isFinite(length) || sides.some(leaps);
}

import { boundsOf, overlaps, type Box, type Point } from '@tmtb/geom/internal';
import { evenSample } from './budget.js';
import { surroundings } from './geometry.js';
import type { Line, SceneLayer } from './scene.js';
import { thin } from './thin.js';
import type { Tracer } from './tracer.js';

/** GeoJSON to draw under the tracks, such as roads or water, in the tracks' coordinates. */
export interface Layer {
  readonly name: string;
  readonly geojson: unknown;
  /** What the map should say about it, such as what was left out when it was read. */
  readonly notes?: readonly string[];
}

/** For each layer. */
const BUDGET = { lines: 40_000, points: 5000 };

interface Shapes {
  readonly points: Point[];
  readonly lines: Point[][];
  readonly polygons: Point[][][];
}

/** What of each layer lies around the tracks. */
export function layersOn(
  layers: readonly Layer[],
  bounds: Box,
  tracer: Tracer,
): { layers: SceneLayer[]; notes: string[] } {
  const around = surroundings(bounds);
  const isNear = (line: Line): boolean => overlaps(boundsOf(line), around);
  const notes = layers.flatMap((layer) => layer.notes ?? []);
  const placed = layers.flatMap(({ name, geojson }) => {
    const { points, lines, polygons } = shapesIn(geojson);
    const spots = points.map((point) => tracer.spots([point])).filter(isNear);
    const paths = lines.flatMap((line) => tracer.straight([line])).filter(isNear);
    const areas = polygons.map((rings) => tracer.straight(rings)).filter(([rim]) => isNear(rim));
    if (spots.length + paths.length + areas.length === 0) {
      notes.push(`Nothing in the layer ${name} lies near the tracks. Check its coordinates.`);
      return [];
    }
    const { bundles, whole } = thin(
      [paths, ...areas].map((own) => ({ lines: own, anchors: [] })),
      tracer.focus,
      BUDGET.lines,
    );
    if (whole !== 'everywhere' || spots.length > BUDGET.points)
      notes.push(`The layer ${name} is too large to draw in full, so parts of it are left out.`);
    const [kept, ...filled] = bundles;
    return { name, points: evenSample(spots, BUDGET.points), lines: kept, areas: filled };
  });
  return { layers: placed, notes };
}

function shapesIn(geojson: unknown): Shapes {
  const shapes: Shapes = { points: [], lines: [], polygons: [] };
  const visit = (node: unknown): void => {
    const { type, features, geometries, geometry, coordinates } = Object(node) as Record<
      string,
      unknown
    >;
    for (const child of [...listOf(features), ...listOf(geometries)]) visit(child);
    if (geometry) visit(geometry);
    const kind = typeof type === 'string' ? type : '';
    for (const one of kind.startsWith('Multi') ? listOf(coordinates) : [coordinates]) {
      if (kind.endsWith('Point') && isPoint(one)) shapes.points.push(one);
      if (kind.endsWith('LineString') && isLine(one)) shapes.lines.push(one);
      if (kind.endsWith('Polygon') && isListOf(one, isLine)) shapes.polygons.push(one);
    }
  };
  visit(geojson);
  return shapes;
}

function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

function isListOf<T>(value: unknown, test: (item: unknown) => item is T): value is T[] {
  return listOf(value).length > 0 && listOf(value).every(test);
}

function isPoint(value: unknown): value is Point {
  return Number.isFinite(listOf(value)[0]) && Number.isFinite(listOf(value)[1]);
}

function isLine(value: unknown): value is Point[] {
  return isListOf(value, isPoint);
}

import type { Point, Polygon } from '@tmtb/geom/internal';
import { intersection, union, type Geom } from 'polyclip-ts';

// prettier-ignore
export const WORLD: readonly Point[] = [[-180, -90], [180, -90], [180, 90], [-180, 90], [-180, -90]];

/** A polygon whose longitudes may run past ±180, in pieces that do not. */
export function keptOnMap(rings: Polygon): Polygon[] {
  return allKeptOnMap([rings]);
}

/** The same for an area. One that goes round a pole meets itself, and is joined there. */
export function allKeptOnMap(polygons: readonly Polygon[]): Polygon[] {
  const isOnMap = ([outer]: Polygon): boolean => outer.every(([x]) => Math.abs(x) <= 180);
  if (polygons.every(isOnMap)) return [...polygons];
  const copies = [0, -360, 360].flatMap((turn) =>
    polygons
      .map((rings) => rings.map((ring) => ring.map(([x, y]) => [snapped(x) + turn, y])))
      .filter(([outer]) => outer.some(([x]) => x > -180) && outer.some(([x]) => x < 180)),
  );
  return intersection(copies as Geom, [WORLD] as Geom);
}

/** The same ground, with no side on or across another. */
export function dissolved(polygons: readonly Polygon[]): Polygon[] {
  return union(polygons as Geom);
}

/**
 * To a multiple of 2⁻³⁶ of a degree, under 2 µm. A whole turn is then added exactly, so the two
 * ends of a ring round a pole meet with no crack between them.
 */
function snapped(longitude: number): number {
  return Math.round(longitude * 2 ** 36) / 2 ** 36;
}

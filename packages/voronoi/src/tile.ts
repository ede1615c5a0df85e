import { boundsOf, interpolate, type Point } from '@tmtb/geom/internal';

/**
 * A convex piece of the plane, which may reach to infinity. The plane is seen as five faces of a
 * cube: one for the square within 1 of the origin, and one for each direction beyond it. Lines
 * stay lines on each face, and a tile is a polygon in a face's coordinates, u and v.
 */
export interface Tile {
  readonly face: number;
  readonly corners: readonly Point[];
  /** Every point that is sent to this tile lies this far inside it, so rounding mislays none. */
  readonly margin: number;
}

/** The point (x / w, y / w), or for w = 0 the direction (x, y). */
export interface Homogeneous {
  readonly x: number;
  readonly y: number;
  readonly w: number;
}

/** The line a u + b v = c, with a² + b² = 1. */
export type Cut = readonly [a: number, b: number, c: number];

/** As a share of a tile's size, and at least. */
const MARGIN = 2 ** -24;
const LEAST_MARGIN = 2 ** -46;

export const FACES: readonly Tile[] = [0, 1, 2, 3, 4].map((face) => {
  const edge = 1 + MARGIN;
  // On the outer faces v is w, and nothing lies beyond infinity.
  const bottom = face === 0 ? -edge : 0;
  // prettier-ignore
  return { face, margin: MARGIN, corners: [[-edge, bottom], [edge, bottom], [edge, edge], [-edge, edge]] };
});

export function sizeOf({ corners }: Tile): number {
  const [left, bottom, right, top] = boundsOf(corners.flat());
  return Math.max(right - left, top - bottom);
}

export function isEndless({ face, corners }: Tile): boolean {
  return face !== 0 && corners.some(([, w]) => w === 0);
}

/** The two cuts through the middle of a tile's box. */
export function crossOf({ corners }: Tile): Cut[] {
  const [left, bottom, right, top] = boundsOf(corners.flat());
  return [
    [1, 0, (left + right) / 2],
    [0, 1, (bottom + top) / 2],
  ];
}

/** On one face, the line through (x, y) at right angles to (dx, dy). */
export function cutAcross(face: number, x: number, y: number, dx: number, dy: number): Cut {
  const heightAt = (u: number, v: number): number => {
    const point = pointOn(face, u, v);
    return (point.x - point.w * x) * dx + (point.y - point.w * y) * dy;
  };
  const base = heightAt(0, 0);
  const [a, b] = [heightAt(1, 0) - base, heightAt(0, 1) - base];
  const length = Math.hypot(a, b);
  return [a / length, b / length, -base / length];
}

/** The parts that some cuts leave, overlapping by their margins. Some may have no corners. */
export function partsOf(tile: Tile, cuts: readonly Cut[]): Tile[] {
  const margin = Math.min(tile.margin, Math.max(MARGIN * sizeOf(tile), LEAST_MARGIN));
  let outlines = [tile.corners];
  for (const cut of cuts) {
    outlines = outlines.flatMap((corners) =>
      [-1, 1].map((side) => clip(corners, cut, side, margin)),
    );
  }
  return outlines.map((corners) => ({ face: tile.face, corners, margin }));
}

/** The position among those parts of the one that holds a point. */
export function partAt(cuts: readonly Cut[], u: number, v: number): number {
  return cuts.reduce((part, [a, b, c]) => 2 * part + (a * u + b * v < c ? 0 : 1), 0);
}

function clip(corners: readonly Point[], [a, b, c]: Cut, side: number, margin: number): Point[] {
  const depths = corners.map(([u, v]) => side * (a * u + b * v - c) + margin);
  const kept: Point[] = [];
  corners.forEach((corner, i) => {
    const next = (i + 1) % corners.length;
    if (depths[i] >= 0) kept.push(corner);
    if (depths[i] >= 0 !== depths[next] >= 0) {
      kept.push(interpolate(corner, corners[next], depths[i] / (depths[i] - depths[next])));
    }
  });
  return kept;
}

export function pointOn(face: number, u: number, v: number): Homogeneous {
  if (face === 0) return { x: u, y: v, w: 1 };
  const outward = face % 2 === 1 ? 1 : -1;
  return face <= 2 ? { x: outward, y: u, w: v } : { x: u, y: outward, w: v };
}

/** The inverse of `pointOn`. */
export function placeOf(x: number, y: number): { face: number; u: number; v: number } {
  const distance = Math.max(Math.abs(x), Math.abs(y));
  if (distance <= 1) return { face: 0, u: x, v: y };
  return Math.abs(x) === distance
    ? { face: x > 0 ? 1 : 2, u: y / distance, v: 1 / distance }
    : { face: y > 0 ? 3 : 4, u: x / distance, v: 1 / distance };
}

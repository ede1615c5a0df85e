import { distance, interpolate, nestRings, type Point } from '@tmtb/geom/internal';

/** A counterclockwise outline and its clockwise holes. Each ring ends with its first point. */
export type Polygon = Point[][];

/** Simple polygons from rings that have their inside on the left, and may touch themselves. */
export function polygonsOf(rings: readonly Point[][]): Polygon[] {
  // A hole may touch its outline at corners, but not along its longest side.
  return nestRings(rings.flatMap(simpleLoops), middleOfLongestSide).reverse();
}

/** Cuts off a loop each time that a ring comes back to a point. */
function simpleLoops(ring: readonly Point[]): Point[][] {
  const loops: Point[][] = [];
  const open: Point[] = [];
  const positions = new Map<string, number>();
  for (const point of [...ring, ring[0]]) {
    const position = positions.get(String(point));
    if (position === undefined) {
      positions.set(String(point), open.push(point) - 1);
      continue;
    }
    const between = open.splice(position + 1);
    for (const passed of between) positions.delete(String(passed));
    if (between.length >= 2) loops.push([point, ...between, point]);
  }
  return loops;
}

function middleOfLongestSide(ring: readonly Point[]): Point {
  const sides = ring.slice(1).map((b, i) => [ring[i], b]);
  const [a, b] = sides.reduce((p, q) => (distance(q[0], q[1]) > distance(p[0], p[1]) ? q : p));
  return interpolate(a, b, 0.5);
}

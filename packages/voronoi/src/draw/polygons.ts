import { distance, interpolate, type Point } from '@tmtb/geom/internal';

/** A counterclockwise outline and its clockwise holes. Each ring ends with its first point. */
export type Polygon = Point[][];

/** Simple polygons from rings that have their inside on the left, and may touch themselves. */
export function polygonsOf(rings: readonly Point[][]): Polygon[] {
  const loops = rings.flatMap(simpleLoops).map((ring) => ({ ring, area: signedArea(ring) }));
  const outlines = loops.filter(({ area }) => area > 0).sort((a, b) => a.area - b.area);
  const polygons = outlines.map(({ ring }) => [ring]);
  for (const { ring } of loops.filter(({ area }) => area < 0)) {
    // A hole may touch its outline at corners, but not along its longest side.
    const inside = middleOfLongestSide(ring);
    polygons.find(([outline]) => encloses(outline, inside))?.push(ring);
  }
  return polygons;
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

function signedArea(ring: readonly Point[]): number {
  const [x, y] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    twice += (ring[i - 1][0] - x) * (ring[i][1] - y) - (ring[i - 1][1] - y) * (ring[i][0] - x);
  }
  return twice / 2;
}

function middleOfLongestSide(ring: readonly Point[]): Point {
  const sides = ring.slice(1).map((b, i) => [ring[i], b]);
  const [a, b] = sides.reduce((p, q) => (distance(q[0], q[1]) > distance(p[0], p[1]) ? q : p));
  return interpolate(a, b, 0.5);
}

function encloses(ring: readonly Point[], [x, y]: Point): boolean {
  let inside = false;
  for (let i = 1; i < ring.length; i++) {
    const [[ax, ay], [bx, by]] = [ring[i - 1], ring[i]];
    if (ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)) inside = !inside;
  }
  return inside;
}

import type { Point } from './track-set.js';

/**
 * Gives each counterclockwise ring the clockwise ones that are its holes, the largest polygon
 * first. Every ring ends on its first point.
 *
 * @param pointOf A point of a hole that is not on its outline.
 */
export function nestRings(
  rings: readonly Point[][],
  pointOf = (hole: readonly Point[]): Point => hole[0],
): Point[][][] {
  const measured = rings.map((ring) => ({ ring, area: signedArea(ring) }));
  const outlines = measured.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area);
  const polygons = outlines.map(({ ring }) => [ring]);
  for (const { ring } of measured.filter(({ area }) => area < 0)) {
    const inside = pointOf(ring);
    // The largest has the most corners to test, and holds whatever no other does.
    polygons.findLast(([outline], i) => i === 0 || encloses(outline, inside))?.push(ring);
  }
  return polygons;
}

function signedArea(ring: readonly Point[]): number {
  const [x, y] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++) {
    twice += (ring[i - 1][0] - x) * (ring[i][1] - y) - (ring[i - 1][1] - y) * (ring[i][0] - x);
  }
  return twice / 2;
}

function encloses(ring: readonly Point[], [x, y]: Point): boolean {
  let inside = false;
  for (let i = 1; i < ring.length; i++) {
    const [[ax, ay], [bx, by]] = [ring[i - 1], ring[i]];
    if (ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)) inside = !inside;
  }
  return inside;
}

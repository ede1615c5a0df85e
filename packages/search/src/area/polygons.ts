import type { Point } from '@tmtb/geom/internal';

/**
 * Gives each counterclockwise ring the clockwise ones that are its holes. The largest polygon comes
 * first, and each of its rings ends on its first point.
 */
export function polygonsOf(rings: readonly Point[][]): Point[][][] {
  const measured = rings.map((ring) => ({ ring: [...ring, ring[0]], area: signedArea(ring) }));
  const outers = measured.filter(({ area }) => area > 0).sort((a, b) => b.area - a.area);
  const polygons = outers.map(({ ring }) => [ring]);
  for (const { ring, area } of measured) {
    // The largest has the most corners to test, and holds whatever no other does.
    if (area < 0)
      polygons.findLast(([outer], i) => i === 0 || encloses(outer, ring[0]))?.push(ring);
  }
  return polygons;
}

function signedArea(ring: readonly Point[]): number {
  const [x0, y0] = ring[0];
  let twice = 0;
  for (let i = 2; i < ring.length; i++)
    twice += (ring[i - 1][0] - x0) * (ring[i][1] - y0) - (ring[i][0] - x0) * (ring[i - 1][1] - y0);
  return twice / 2;
}

function encloses(ring: readonly Point[], [x, y]: Point): boolean {
  let inside = false;
  for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
    const [a, b] = [ring[i], ring[j]];
    if (a[1] > y !== b[1] > y && x < a[0] + ((b[0] - a[0]) * (y - a[1])) / (b[1] - a[1]))
      inside = !inside;
  }
  return inside;
}

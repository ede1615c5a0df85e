import type { Point } from '@tmtb/geom';
import { ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS } from './ellipsoid.js';

// Metres. The errors grow as e² L³ / R² with a segment's length and as e² D⁵ / R⁴ with its
// distance. Within these limits they stay below what iterating along a geodesic leaves.
const LONGEST_SEGMENT = 2000;
const FARTHEST = 40_000;

/** The normal at x, y, z points along x, y, z times this. */
const STRETCH = 1 / (1 - ECCENTRICITY_SQUARED);

/**
 * The distance along the surface from an Earth-centred point to the geodesic between positions `a`
 * and `b` of `xyz`, or -1 unless that is short and near. It solves no geodesic.
 *
 * A geodesic bends only along the normal, so a short one is its chord lifted to the surface. The
 * way to its nearest point is an arc that turns as far as the normal does.
 */
export function metresNearby(xyz: Float64Array, a: number, b: number, point: Point): number {
  const dx = xyz[b] - xyz[a];
  const dy = xyz[b + 1] - xyz[a + 1];
  const dz = xyz[b + 2] - xyz[a + 2];
  const lengthSquared = dx * dx + dy * dy + dz * dz;
  let x = point[0] - xyz[a];
  let y = point[1] - xyz[a + 1];
  let z = point[2] - xyz[a + 2];
  if (lengthSquared > LONGEST_SEGMENT ** 2 || x * x + y * y + z * z > FARTHEST ** 2) return -1;

  // Each round moves the foot along the surface, and leaves x, y, z as the way from there.
  let fraction = 0;
  let ahead = x * dx + y * dy + z * dz;
  let drop = 0;
  for (let round = 0; round < 2; round++) {
    if (lengthSquared > 0) fraction = Math.min(1, Math.max(0, fraction + ahead / lengthSquared));
    const footX = xyz[a] + fraction * dx;
    const footY = xyz[a + 1] + fraction * dy;
    const footZ = xyz[a + 2] + fraction * dz;
    const upZ = footZ * STRETCH;
    const upSquared = footX * footX + footY * footY + upZ * upZ;
    const depth = EQUATORIAL_RADIUS ** 2 - footX * footX - footY * footY - footZ * upZ;
    const lift = depth / (2 * upSquared);
    x = point[0] - footX - lift * footX;
    y = point[1] - footY - lift * footY;
    z = point[2] - footZ - lift * upZ;
    const down = -(x * footX + y * footY + z * upZ);
    const climb = dx * footX + dy * footY + dz * upZ;
    ahead = x * dx + y * dy + z * dz + (down * climb) / upSquared;
    drop = down / Math.sqrt(upSquared);
  }

  const chord = Math.sqrt(x * x + y * y + z * z);
  if (chord === 0) return 0;
  const upZ = point[2] * STRETCH;
  const up = Math.sqrt(point[0] ** 2 + point[1] ** 2 + upZ ** 2);
  const dropBack = (x * point[0] + y * point[1] + z * upZ) / up;
  // Of half the turn. Three terms of the arcsine reach the last digit.
  const sineSquared = ((drop + dropBack) / (2 * chord)) ** 2;
  return chord * (1 + sineSquared / 6 + (3 * sineSquared ** 2) / 40);
}

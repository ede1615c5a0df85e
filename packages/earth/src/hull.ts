import { clampFraction, type Point } from '@tmtb/geom/internal';
import { bulge, ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS } from './ellipsoid.js';

/** Metres. Below this, a bulge is not worth knowing the direction of. */
const SLIGHT_BULGE = 1e-3;

/**
 * The squared distance from an Earth-centred point to a region that holds the geodesic between
 * positions `a` and `b` of `xyz`.
 *
 * A geodesic bulges upwards, and barely sideways: it bends only along the surface normal, which
 * leaves the upright plane through its chord by less than e² times the angle travelled. So it
 * lies in a thin upright box. That tells a thousand crossings of one strait apart, where a tube
 * as wide as the bulge would hold them all.
 */
export function squaredDistanceToHull(
  xyz: Float64Array,
  a: number,
  b: number,
  point: Point,
): number {
  const dx = xyz[b] - xyz[a];
  const dy = xyz[b + 1] - xyz[a + 1];
  const dz = xyz[b + 2] - xyz[a + 2];
  const chordSquared = dx * dx + dy * dy + dz * dz;
  const height = bulge(chordSquared);
  // Across much of the globe, no direction is upright all the way.
  if (height >= SLIGHT_BULGE && chordSquared <= 2 * EQUATORIAL_RADIUS ** 2) {
    return squaredDistanceToUprightBox(xyz, a, b, point);
  }
  const x = point[0] - xyz[a];
  const y = point[1] - xyz[a + 1];
  const z = point[2] - xyz[a + 2];
  const t = chordSquared > 0 ? clampFraction((x * dx + y * dy + z * dz) / chordSquared) : 0;
  const beyond = Math.sqrt((x - t * dx) ** 2 + (y - t * dy) ** 2 + (z - t * dz) ** 2) - height;
  return beyond > 0 ? beyond * beyond : 0;
}

function squaredDistanceToUprightBox(
  xyz: Float64Array,
  a: number,
  b: number,
  point: Point,
): number {
  const dx = xyz[b] - xyz[a];
  const dy = xyz[b + 1] - xyz[a + 1];
  const dz = xyz[b + 2] - xyz[a + 2];
  const chordSquared = dx * dx + dy * dy + dz * dz;
  const height = bulge(chordSquared);
  const upX = xyz[a] + xyz[b];
  const upY = xyz[a + 1] + xyz[b + 1];
  const upZ = (xyz[a + 2] + xyz[b + 2]) / (1 - ECCENTRICITY_SQUARED);
  const sideX = upY * dz - upZ * dy;
  const sideY = upZ * dx - upX * dz;
  const sideZ = upX * dy - upY * dx;
  const side = Math.sqrt(sideX * sideX + sideY * sideY + sideZ * sideZ);
  const chord = Math.sqrt(chordSquared);

  const x = point[0] - xyz[a];
  const y = point[1] - xyz[a + 1];
  const z = point[2] - xyz[a + 2];
  const along = (x * dx + y * dy + z * dz) / chord;
  const across = (x * sideX + y * sideY + z * sideZ) / side;
  const above =
    (x * (dy * sideZ - dz * sideY) +
      y * (dz * sideX - dx * sideZ) +
      z * (dx * sideY - dy * sideX)) /
    (chord * side);
  const width = (height * ECCENTRICITY_SQUARED * chord) / EQUATORIAL_RADIUS;
  return (
    Math.max(0, -along, along - chord) ** 2 +
    Math.max(0, Math.abs(across) - width) ** 2 +
    Math.max(0, -above, above - height) ** 2
  );
}

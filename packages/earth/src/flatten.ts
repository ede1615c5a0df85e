import {
  clipToRange,
  distance,
  norm,
  type Piece,
  type Point,
  type Segment,
} from '@tmtb/geom/internal';
import { ECCENTRICITY_SQUARED, POLAR_RADIUS } from './ellipsoid.js';
import { onMap, type Geodesic } from './geodesic.js';
import { nearestBetween, sight } from './nearest-on-geodesic.js';

const NEARBY_ERROR = 1e-5;
/** Radians. Below a right angle, distance along a geodesic has a single, steady minimum. */
const STEADY_FOOT = 1.55;
/** Radians. Towards the antipode the map tears, and no bound holds. */
const EDGE_OF_MAP = 3;

/**
 * Draws the stretch of a geodesic that matters within `range` of `center` as a straight piece on
 * the azimuthal equidistant map about `center`, and bounds what that costs.
 */
export function flattenGeodesic(center: Point, geodesic: Geodesic, range: number): Piece {
  let first = sight(center, geodesic, 0);
  let last = sight(center, geodesic, geodesic.length);
  if (geodesic.length > 2 * range) {
    const foot = nearestBetween(center, geodesic, first, last);
    const angle = (foot.route.length + range) / POLAR_RADIUS;
    // At that angle from a geodesic, the foot moves at most 1 / cos times as fast as the point.
    const window = angle < STEADY_FOOT ? range / Math.cos(angle) : Infinity;
    if (foot.along - window > 0) first = sight(center, geodesic, foot.along - window);
    if (foot.along + window < last.along) last = sight(center, geodesic, foot.along + window);
  }

  const length = last.along - first.along;
  const farthest = (first.route.length + last.route.length + length) / 2;
  return {
    from: onMap(first.route),
    to: onMap(last.route),
    error: mapError(farthest, length, range),
  };
}

/**
 * The same for a segment near the centre, as `TangentPlane` draws it: no geodesic is solved.
 * Returns nothing if that would cost more than ten micrometres.
 */
export function flattenNearby(drawn: Segment, range: number): Piece | undefined {
  const length = distance(drawn.from, drawn.to);
  const farthest = Math.max(norm(drawn.from), norm(drawn.to));
  const misplaced = (ECCENTRICITY_SQUARED * farthest * farthest ** 2) / POLAR_RADIUS ** 2;
  if (!(misplaced + mapError(farthest, length, 0) < NEARBY_ERROR)) return undefined;
  const clipped = clipToRange(drawn, range);
  return {
    from: clipped.from,
    to: clipped.to,
    error: misplaced + mapError(farthest, length, range),
  };
}

/**
 * A curve leaves its chord by at most bend * length² / 8. Distances on the map are true from the
 * centre, and to first order around it, so they are off by at most bend * reach² / 2.
 */
export function mapError(farthest: number, length: number, range: number): number {
  return bendWithin(farthest + range) * (length ** 2 / 8 + range ** 2 / 2);
}

/**
 * The most that the map bends a geodesic within `metres` of its centre. On the unit sphere, at
 * angle a, that is 2 (1 - a cot a) / sin a. The bound used is at least half as large again, which
 * covers the ellipsoid's 1.3% variation in curvature.
 */
function bendWithin(metres: number): number {
  const angle = metres / POLAR_RADIUS;
  if (angle > EDGE_OF_MAP) return Infinity;
  return angle === 0 ? 0 : (angle * (angle / Math.sin(angle)) ** 2) / POLAR_RADIUS;
}

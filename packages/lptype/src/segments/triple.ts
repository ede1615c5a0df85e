import {
  distanceToSegment,
  nearestFraction,
  sideOf,
  type Point,
  type Segment,
} from '@tmtb/geom/internal';
import { tangentCenters } from './apollonius.js';
import { Contest, radiusAt, type Basis } from './basis.js';

/** The best circle that is tangent to three segments of the plane, if any is. */
export function ballOfTriple<S extends Segment>(
  a: S,
  b: S,
  c: S,
  noise: number,
): Basis<S> | undefined {
  const segments = [a, b, c];
  const contest = new Contest(noise);
  for (const center of tangentCenters(a, b, c)) {
    // Most are far off, which one segment shows.
    if (distanceToSegment(c, center) - contest.radius > noise) continue;
    contest.enter(center, radiusAt(center, segments));
  }
  const { center, radius } = contest;
  if (radius === Infinity) return undefined;
  // If the three pull in directions that surround the centre, any move leaves one of them
  // farther away than it is now.
  const [u, v, w] = segments.map((segment) => pullOf(segment, center));
  const turns = [cross(u, v), cross(v, w), cross(w, u)];
  const surrounded = turns.every((turn) => turn > 0) || turns.every((turn) => turn < 0);
  const nearest = Math.min(...segments.map((segment) => distanceToSegment(segment, center)));
  return { segments, center, radius, lowerBound: surrounded ? nearest : 0 };
}

/** The direction from `center` to the nearest point of a segment. */
function pullOf(segment: Segment, center: Point): Point {
  const { from, to } = segment;
  const fraction = nearestFraction(segment, center);
  if (fraction === 0 || fraction === 1) {
    const end = fraction === 0 ? from : to;
    return [end[0] - center[0], end[1] - center[1]];
  }
  // The normal stays accurate however near the centre is; a difference of points would not.
  const side = Math.sign(sideOf(segment, center));
  return [side * (to[1] - from[1]), side * (from[0] - to[0])];
}

function cross(u: Point, v: Point): number {
  return u[0] * v[1] - u[1] * v[0];
}

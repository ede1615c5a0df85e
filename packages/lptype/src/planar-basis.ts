import {
  distance,
  distanceToSegment,
  interpolate,
  nearestFraction,
  type Point,
  type Segment,
} from '@tmtb/geom';
import { tangentCenters } from './apollonius.js';
import { basisOf, Contest, noiseOf, radiusAt, type Basis } from './basis.js';

/**
 * The basis computation in the plane, in closed form. The new basis holds the violator and at
 * most two of the old segments: it is the first such set whose ball touches the rest.
 */
export function extendInPlane<S extends Segment>(basis: Basis<S>, violator: S): Basis<S> {
  const all = [...basis.segments, violator];
  const noise = noiseOf(all);
  let { lowerBound } = basis;
  let best = basis;
  let radius = Infinity;
  for (const candidate of candidates(basis.segments, violator, noise)) {
    lowerBound = Math.max(lowerBound, candidate.lowerBound);
    const needed = radiusAt(candidate.center, all);
    if (needed < radius) [best, radius] = [candidate, needed];
    if (radius <= lowerBound + noise) break;
  }
  return { segments: best.segments, center: best.center, radius, lowerBound };
}

function* candidates<S extends Segment>(
  old: readonly S[],
  violator: S,
  noise: number,
): Generator<Basis<S>> {
  yield basisOf(violator);
  for (const segment of old) yield ballOfPair(segment, violator, noise);
  for (let i = 0; i < old.length; i++) {
    for (let j = 0; j < i; j++) {
      const ball = ballOfTriple(old[j], old[i], violator, noise);
      if (ball) yield ball;
    }
  }
}

/** Two segments are closest at an end of one of them, or where they cross. */
function ballOfPair<S extends Segment>(a: S, b: S, noise: number): Basis<S> {
  const contest = new Contest(noise);
  const bridge = (point: Point, other: Segment): void => {
    const foot = interpolate(other.from, other.to, nearestFraction(other, point));
    contest.enter(interpolate(point, foot, 0.5), distance(point, foot) / 2);
  };
  bridge(a.from, b);
  bridge(a.to, b);
  bridge(b.from, a);
  bridge(b.to, a);
  const before = sideOf(b, a.from);
  const after = sideOf(b, a.to);
  if (before * after < 0) bridge(interpolate(a.from, a.to, before / (before - after)), b);
  const { center, radius } = contest;
  return { segments: [a, b], center, radius, lowerBound: radius };
}

/** The best ball that is tangent to all three. */
function ballOfTriple<S extends Segment>(a: S, b: S, c: S, noise: number): Basis<S> | undefined {
  const segments = [a, b, c];
  const contest = new Contest(noise);
  for (const center of tangentCenters(a, b, c)) contest.enter(center, radiusAt(center, segments));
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

/** Positive if `point` is to the left of the segment's line. */
function sideOf({ from, to }: Segment, point: Point): number {
  return (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
}

function cross(u: Point, v: Point): number {
  return u[0] * v[1] - u[1] * v[0];
}

import {
  distance,
  dot,
  interpolate,
  nearestFraction,
  sideOf,
  subtract,
  type Point,
  type Segment,
} from '@tmtb/geom/internal';
import { Contest, type Basis } from './basis.js';

/** Two segments are closest at an end of one of them, or where their lines are closest. */
export function ballOfPair<S extends Segment>(a: S, b: S, noise: number): Basis<S> {
  const contest = new Contest(noise);
  const bridge = (point: Point, other: Segment): void => {
    const foot = interpolate(other.from, other.to, nearestFraction(other, point));
    contest.enter(interpolate(point, foot, 0.5), distance(point, foot) / 2);
  };
  bridge(a.from, b);
  bridge(a.to, b);
  bridge(b.from, a);
  bridge(b.to, a);
  const fraction = a.from.length === 2 ? fractionAtLine(a, b) : fractionNearestLine(a, b);
  if (fraction > 0 && fraction < 1) bridge(interpolate(a.from, a.to, fraction), b);
  const { center, radius } = contest;
  return { segments: [a, b], center, radius, lowerBound: radius };
}

/** In the plane, where the line of `a` crosses that of `b`. */
function fractionAtLine(a: Segment, b: Segment): number {
  const before = sideOf(b, a.from);
  return before / (before - sideOf(b, a.to));
}

/** Seen along the line of `b`, that line is a point, and `a` is still a segment. */
function fractionNearestLine(a: Segment, b: Segment): number {
  const way = subtract(b.to, b.from);
  const lengthSquared = dot(way, way);
  if (lengthSquared === 0) return 0;
  const seen = (point: Point): Point => {
    const offset = subtract(point, b.from);
    const along = dot(offset, way) / lengthSquared;
    for (let axis = 0; axis < way.length; axis++) offset[axis] -= along * way[axis];
    return offset;
  };
  const from = seen(a.from);
  const step = subtract(seen(a.to), from);
  return -dot(from, step) / dot(step, step);
}

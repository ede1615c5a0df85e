import {
  add,
  dot,
  interpolate,
  nearestFraction,
  roundingError,
  subtract,
  norm,
  type Point,
  type Segment,
} from '@tmtb/geom/internal';
import { enclosePoints } from '../point-basis.js';

/** The least radius, as a share of the center's move, at which the lower bound is trusted. */
const LEAST_TRUSTED = 1 / 16;

/**
 * One cheap step downhill: the smallest ball around the points of the segments that are nearest
 * to `center`. It is exact for parallel segments, and nearly so for short ones.
 */
export function ballOfContacts(
  segments: readonly Segment[],
  center: Point,
): { center: Point; lowerBound: number } {
  const local = segments.map(({ from, to }) => ({
    from: subtract(from, center),
    to: subtract(to, center),
  }));
  const origin = center.map(() => 0);
  const contacts = local.map((segment) =>
    interpolate(segment.from, segment.to, nearestFraction(segment, origin)),
  );
  const ball = enclosePoints(contacts, roundingError(Math.max(...contacts.map(norm))));

  // The weighted pulls cancel, so from any centre some segment is at least as far as their
  // weighted mean distance along those pulls.
  let lowerBound = 0;
  for (const { input, point, weight } of ball.members) {
    const pull = subtract(point, ball.center);
    const depthOf = (end: Point): number => dot(pull, subtract(end, ball.center)) / ball.radius;
    lowerBound += weight * Math.min(depthOf(local[input].from), depthOf(local[input].to));
  }
  // Rounding leaves them not quite cancelled, which matters when the ball is tiny beside the move.
  const trusted = ball.radius >= LEAST_TRUSTED * norm(ball.center);
  return {
    center: add(center, ball.center),
    lowerBound: trusted && lowerBound > 0 ? lowerBound : 0,
  };
}

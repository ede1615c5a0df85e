import { LocalPlane } from '@tmtb/earth/internal';
import { ballOf, radiusAt, type Ball, type TrackSet } from '@tmtb/geom/internal';
import type { Problem } from './problem.js';

/**
 * Runs a method that needs flat space. On the Earth it gets a local plane; its centre is then
 * measured again on the ellipsoid, and its lower bound gives way to the map's distortion.
 */
export function inPlane<B extends Ball>(
  problem: Problem,
  method: (tracks: TrackSet) => B,
  { curves = true } = {},
): B {
  if (!problem.onEllipsoid) return method(problem.tracks);
  const { space } = problem;
  const straight = new LocalPlane(problem.tracks);
  const plane = curves ? straight.withCurves() : straight;
  const ball = method(plane.tracks);
  const { center } = space.chartAt(plane.fromPlane(ball.center));
  const radius = radiusAt(space, center);
  const bound = plane.lowerBoundOnEarth(ball.lowerBound);
  return { ...ball, ...ballOf(center, radius, bound, space.tolerance(radius)) };
}

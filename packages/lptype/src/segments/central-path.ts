import type { Point, Segment } from '@tmtb/geom';
import { slackFor } from '../slack.js';
import { Barrier } from './barrier.js';
import { magnitudeOf } from './basis.js';

/** A Newton step shorter than this, in the Hessian's norm, means that the path has been reached. */
const ON_PATH = 0.25;
/** The most that one stride along the path shrinks the gap. */
const BOLDEST = 1 / 16;
/** A stride that leaves more of the gap than this is not tried. */
const TIMIDEST = 0.99;
/** The share of the slack that the gap may keep. */
const GOAL_SHARE = 1 / 8;
/** About five times the usual number. Reaching it leaves a lower bound that is valid, but short. */
const MOST_STEPS = 300;

/**
 * The smallest ball that touches a handful of segments, by an interior-point method. It has no
 * cases to tell apart, so parallel, crossing and repeated segments are ordinary. Where many
 * centres are best, it ends in their midst. If it is stopped, its bound still holds.
 */
export function followCentralPath(
  segments: readonly Segment[],
  shouldStop?: () => boolean,
): {
  center: Point;
  lowerBound: number;
} {
  const barrier = new Barrier(segments);
  const { complexity } = barrier;
  const magnitude = magnitudeOf(segments);
  let weight = (2 * segments.length) / barrier.radius;
  let lowerBound = 0;
  for (let step = 0; step < MOST_STEPS && barrier.radius > 0 && !shouldStop?.(); step++) {
    barrier.factor();
    const astray = barrier.aim(weight);
    if (!(astray < ON_PATH)) {
      // This damped step stays inside, unless rounding has taken over.
      const share = 1 / (1 + astray);
      if (!barrier.allows(share)) break;
      barrier.advance(share);
      continue;
    }

    // Nesterov's bound on the distance to the optimum from a point near the path.
    const gap = (complexity + ((astray + Math.sqrt(complexity)) * astray) / (1 - astray)) / weight;
    lowerBound = Math.max(lowerBound, barrier.radius - gap);
    const goal = slackFor(lowerBound, magnitude) * GOAL_SHARE;
    if (barrier.radius - lowerBound <= goal) break;
    weight /= stride(barrier, weight, Math.max(BOLDEST, goal / gap / 2));
  }
  return { center: barrier.center, lowerBound };
}

/** Follows the path's tangent to where the gap is `shrink` times as large, or as far as is safe. */
function stride(barrier: Barrier, weight: number, shrink: number): number {
  for (; shrink < TIMIDEST; shrink = Math.sqrt(shrink)) {
    // Aiming at twice the weight is the tangent step that would close the gap altogether.
    barrier.aim(weight * (2 - shrink));
    if (!barrier.allows(1 + shrink / 2)) continue;
    barrier.advance(1);
    return shrink;
  }
  return 1;
}

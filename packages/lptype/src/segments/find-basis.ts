import { distanceToSegment, type Segment } from '@tmtb/geom/internal';
import { solveLpType } from '../lp-type.js';
import { slackFor } from '../slack.js';
import { basisOf, magnitudeOf, radiusAt, type Basis } from './basis.js';
import { ballOfAll, byDistance, extendBasis } from './extend.js';

/** The ball of a short list of segments, with those that hold it in place. */
export function findBasis<S extends Segment>(
  segments: readonly S[],
  shouldStop?: () => boolean,
): Basis<S> {
  const magnitude = magnitudeOf(segments);
  return solveLpType({
    size: segments.length,
    dimension: segments[0].from.length + 1,
    start: (i) => basisOf(segments[i]),
    violation: ({ center, radius }, i) =>
      distanceToSegment(segments[i], center) - radius - slackFor(radius, magnitude),
    extend: (basis, i) => extendBasis(basis, segments[i], Infinity, shouldStop),
    shouldStop,
  }).basis;
}

/**
 * The segments of a basis that its ball cannot do without. `extendBasis` keeps doubtful ones,
 * which is cheaper than settling each doubt.
 */
export function essentialSegments<S extends Segment>(
  basis: Basis<S>,
  shouldStop?: () => boolean,
): readonly S[] {
  const all = basis.segments;
  const slack = slackFor(basis.radius, magnitudeOf(all));
  let kept = byDistance(basis);
  const lossWithout = (segment: S): number => {
    if (shouldStop?.()) return Infinity;
    const ball = ballOfAll(
      kept.filter((other) => other !== segment),
      shouldStop,
    );
    return Math.max(basis.radius - ball.radius, radiusAt(ball.center, all) - basis.radius);
  };
  for (const segment of kept.toReversed()) {
    if (kept.length > 1 && lossWithout(segment) <= slack) kept = kept.filter((s) => s !== segment);
  }
  // By Helly's theorem one of d + 2 is spare. If rounding hides which, it is the least missed.
  while (kept.length > basis.center.length + 1) {
    const losses = kept.map(lossWithout);
    kept = kept.toSpliced(losses.indexOf(Math.min(...losses)), 1);
  }
  return kept;
}

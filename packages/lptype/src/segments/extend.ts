import { distanceToSegment, type Segment } from '@tmtb/geom/internal';
import { slackFor } from '../slack.js';
import { basisOf, magnitudeOf, noiseOf, radiusAt, type Basis } from './basis.js';
import { followCentralPath } from './central-path.js';
import { ballOfContacts } from './contacts.js';
import { ballOfPair } from './pair.js';
import { slideToLeast } from './slide.js';
import { ballOfTriple } from './triple.js';

/** A segment within this share of the radius from the rim may be what holds the ball in place. */
const NEAR_THE_RIM = 1e-3;

/**
 * The basis computation for segments: the basis of a basis's segments and one that its ball
 * misses. One or two segments, and three in the plane, have closed forms, and the first of those
 * whose ball touches the rest is the answer. Beyond them it takes an interior-point method.
 *
 * @param enough A lower bound that will do. Once that is proven, the ball may be larger than best.
 */
export function extendBasis<S extends Segment>(
  basis: Basis<S>,
  violator: S,
  enough = Infinity,
  shouldStop?: () => boolean,
): Basis<S> {
  const all = [...basis.segments, violator];
  const noise = noiseOf(all);
  let { lowerBound } = basis;
  for (const candidate of closedForms(basis.segments, violator, noise)) {
    lowerBound = Math.max(lowerBound, candidate.lowerBound);
    const radius = radiusAt(candidate.center, all);
    if (lowerBound >= enough)
      return { segments: all, center: candidate.center, radius, lowerBound };
    if (radius <= candidate.lowerBound + noise) {
      return { segments: candidate.segments, center: candidate.center, radius, lowerBound };
    }
  }

  if (enough < Infinity) {
    const { center, lowerBound } = ballOfContacts(all, ballOfContacts(all, basis.center).center);
    if (lowerBound >= enough)
      return { segments: all, center, radius: radiusAt(center, all), lowerBound };
  }

  const ball = ballOfAll(all, shouldStop);
  // Segments leave only when the radius has really grown, so rounding cannot cause a cycle.
  const grew = ball.lowerBound > basis.lowerBound + slackFor(ball.radius, magnitudeOf(all));
  return {
    ...ball,
    segments: grew ? withoutInner(ball) : all,
    lowerBound: Math.max(lowerBound, ball.lowerBound),
  };
}

function* closedForms<S extends Segment>(
  old: readonly S[],
  violator: S,
  noise: number,
): Generator<Basis<S>> {
  yield basisOf(violator);
  for (const segment of old) yield ballOfPair(segment, violator, noise);
  if (violator.from.length !== 2) return;
  for (let i = 0; i < old.length; i++) {
    for (let j = 0; j < i; j++) {
      const ball = ballOfTriple(old[j], old[i], violator, noise);
      if (ball) yield ball;
    }
  }
}

/** The ball of a handful of segments in any dimension, with all of them kept. */
export function ballOfAll<S extends Segment>(
  segments: readonly S[],
  shouldStop?: () => boolean,
): Basis<S> {
  if (segments.length === 1) return basisOf(segments[0]);
  if (segments.length === 2) return ballOfPair(segments[0], segments[1], noiseOf(segments));
  const { center: middle, lowerBound } = followCentralPath(segments, shouldStop);
  // The path ends a little off wherever a segment touches without pushing. This corrects that.
  const center = slideToLeast(ballOfContacts(segments, middle).center, segments);
  return { segments, center, radius: radiusAt(center, segments), lowerBound };
}

/** The segments from the farthest to the nearest. */
export function byDistance<S extends Segment>({ segments, center }: Basis<S>): S[] {
  return segments.toSorted((a, b) => distanceToSegment(b, center) - distanceToSegment(a, center));
}

function withoutInner<S extends Segment>(ball: Basis<S>): S[] {
  const rim = (1 - NEAR_THE_RIM) * ball.radius;
  return byDistance(ball).filter(
    (segment, rank) => rank <= ball.center.length || distanceToSegment(segment, ball.center) >= rim,
  );
}

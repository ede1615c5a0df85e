import { distanceToSegment, type Ball, type Segment } from '@tmtb/geom/internal';
import { decide } from './decision.js';
import { followTrack, shrink, startFor, type ConstantOptions } from './estimate-rad.js';
import { coverOf, ghostCount, ghostsOf } from './ghosts.js';
import { checkCount, checkRange, checkSteps } from './requests.js';
import { IndexedTracks, type Tracks } from './indexed-tracks.js';

/** How near to the best ball Algorithm 2 must come. */
export interface ApproximateOptions extends ConstantOptions {
  /** The relative error allowed: above 0, and at most 1/2. By default 0.05. */
  readonly epsilon?: number;
}

/** The ball of Algorithm 2. */
export interface ApproximateBall extends Ball {
  /** The track that was followed, and the radius of its sausage. */
  readonly sausage: { readonly track: number; readonly tau: number };
}

const DEFAULT_EPSILON = 0.05;
const MOST_GHOST_SEGMENTS = 1e8;
/** How much wider a sausage is made, so that one segment can stand in for those near it. */
const WIDENING = 1.25;
/** How many of the latest stand-ins a segment is compared with. */
const RECENT = 16;

/**
 * Algorithm 2: a ball of radius at most (1 + epsilon) max(r*, rho).
 *
 * @example
 * approximateBall([[[0, 0], [10, 0]], [[3, 2], [14, 2]]], { epsilon: 0.01 }); // radius within 1.01
 */
export function approximateBall(
  tracks: Tracks,
  { epsilon = DEFAULT_EPSILON, rho: floor }: ApproximateOptions = {},
): ApproximateBall {
  const indexed = new IndexedTracks(tracks);
  checkRange('epsilon', epsilon, 0, 0.5);
  const ghosts = ghostCount(indexed.tracks.dimension, epsilon / WIDENING);
  const start = startFor(indexed, floor);
  const { rho } = start;

  // Step 1: r* ≤ τ ≤ 4 max(r*, ρ).
  const track = indexed.cheapestTrack();
  const rough = followTrack(indexed, track, start);
  const tau = rough.radius;
  const sausage = { track, tau };
  if (tau <= rho) return { ...rough, sausage };

  // Step 2: the best centre is in the track's sausage. A few segments, with a slightly wider
  // sausage, hold all of it that matters. Their ghosts are as close together as the paper's.
  const segments = standIns(indexed, track, tau);
  checkCount(
    ghosts * segments.length,
    MOST_GHOST_SEGMENTS,
    'ghost segments',
    'Give a larger epsilon',
  );
  const candidates = flatten(ghostsOf(segments, tau * WIDENING, epsilon / WIDENING));

  // Step 3. If no ghost beats τ, the rough centre stands.
  const gamma = 1 + epsilon / 3;
  checkSteps(tau, Math.max(rho, rough.lowerBound), gamma, 'Give a larger epsilon');
  const { center = rough.center, ruledOut } = shrink(indexed, candidates, gamma, rho, tau);
  // Some ghost passes within the cover of the best centre.
  const lowerBound = Math.max(rough.lowerBound, ruledOut - coverOf(tau, epsilon));
  return { ...indexed.ballAt(center, lowerBound), sausage };
}

/** Segments of a track whose widened sausages hold every centre with a radius of at most `tau`. */
function standIns(indexed: IndexedTracks, track: number, tau: number): Segment[] {
  const kept: Segment[] = [];
  for (const segment of indexed.segmentsOf(track)) {
    const standsIn = (other: Segment): boolean =>
      [segment.from, segment.to].every(
        (end) => distanceToSegment(other, end) <= (WIDENING - 1) * tau,
      );
    if (kept.slice(-RECENT).some(standsIn)) continue;
    // Where the track is nearest to such a centre, a ball of radius 2τ fits, rounding aside.
    if (decide(indexed, segment, 2 * tau + indexed.space.tolerance(tau)).length > 0)
      kept.push(segment);
  }
  return kept;
}

function* flatten(ghosts: Iterable<Segment[]>): Generator<Segment> {
  for (const ghost of ghosts) yield* ghost;
}

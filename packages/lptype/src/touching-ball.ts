import { badTracks } from '@tmtb/core/internal';
import {
  ballOf,
  describeTrack,
  euclideanTolerance,
  largestCoordinate,
  toTrackSet,
  trackCount,
  type Ball,
  type PackedTracks,
  type TrackLists,
  type TrackSet,
} from '@tmtb/geom/internal';
import type { BallProblem, BasisBall } from './ball-problem.js';
import { PointProblem } from './point-problem.js';
import { SegmentProblem } from './segment-problem.js';

/** A ball, and the inputs that hold it in place. */
export interface BallWithBasis extends Ball {
  /** The positions of at most d + 1 inputs that have the same ball by themselves, ascending. */
  readonly basis: number[];
}

/**
 * The smallest ball that touches every point and segment, in any dimension and in expected linear
 * time. Where several centres are best, it takes the lexicographically least.
 *
 * @example
 * touchingBall([[[0, 0], [10, 0]], [[3, 2], [14, 2]]]); // center [3, 1], radius 1, basis [0, 1]
 */
export function touchingBall(segments: TrackLists | PackedTracks): BallWithBasis {
  return ballOfShortTracks(toTrackSet(segments));
}

/** If it is stopped, the ball is still measured and its bound still holds. */
export function ballOfShortTracks(tracks: TrackSet, shouldStop?: () => boolean): BallWithBasis {
  const largest = largestCoordinate(tracks);
  const track = firstLongTrack(tracks);
  if (track !== undefined) {
    throw badTracks(
      `${describeTrack(tracks.ids, track)} is more than one point or one segment, which the lptype method cannot solve: ` +
        'with longer tracks every one of them can be needed to fix the ball, so there is no small basis. Use the search method of tmtb, which is exact too.',
      { track },
    );
  }
  return onlyPoints(tracks)
    ? solveBall(new PointProblem(tracks, largest, shouldStop), largest)
    : solveBall(new SegmentProblem(tracks, largest, shouldStop), largest);
}

/**
 * The smallest ball that holds every point, in any dimension and in expected linear time.
 *
 * @example
 * enclosingBall([[0, 0], [6, 8], [3, 3]]); // center [3, 4], radius 5, basis [0, 1]
 */
export function enclosingBall(
  points: readonly ArrayLike<number>[] | Pick<PackedTracks, 'coords' | 'dimension'>,
): BallWithBasis {
  if (!('coords' in points)) return touchingBall(points.map((point) => [point]));
  const { coords, dimension } = points;
  const offsets = new Uint32Array(1 + (dimension >= 1 ? Math.ceil(coords.length / dimension) : 0));
  for (let i = 0; i < offsets.length; i++) offsets[i] = i;
  return touchingBall({ coords, dimension, offsets });
}

/** The first track that is neither a point nor a segment, if there is one. */
export function firstLongTrack(tracks: TrackSet): number | undefined {
  if (onlyPoints(tracks)) return undefined;
  const { offsets } = tracks;
  const breaks = tracks.breaks?.length ? new Set(tracks.breaks) : undefined;
  for (let track = 0; track < offsets.length - 1; track++) {
    const fixes = offsets[track + 1] - offsets[track];
    if (fixes > 2 || (fixes === 2 && breaks?.has(offsets[track] + 1))) return track;
  }
  return undefined;
}

function onlyPoints(tracks: TrackSet): boolean {
  return tracks.coords.length === trackCount(tracks) * tracks.dimension;
}

function solveBall<B extends BasisBall>(problem: BallProblem<B>, largest: number): BallWithBasis {
  const basis = problem.solve();
  const radius = problem.radiusAt(basis.center);
  return {
    ...ballOf(basis.center, radius, basis.lowerBound, euclideanTolerance(radius, largest)),
    basis: problem.tracksOf(basis).sort((a, b) => a - b),
  };
}

import {
  fixAt,
  squaredDistanceToSegment,
  trackCount,
  type Point,
  type Segment,
  type TrackSet,
} from '@tmtb/geom';
import { solveLpType, type LpTypeProblem } from './lp-type.js';
import { extendPointBasis, pointBasisOf, type PointBasis } from './point-basis.js';
import { basisOf, precedes, type Basis } from './segments/basis.js';
import { extendBasis } from './segments/extend.js';
import { essentialSegments } from './segments/find-basis.js';
import { mayBeTied } from './segments/slide.js';
import { slackFor } from './slack.js';

export interface Sphere {
  readonly center: Point;
  readonly radius: number;
  readonly lowerBound: number;
}

/** A basis, with all that the violation test reads close at hand. */
export interface Trial<B> {
  readonly basis: B;
  readonly center: Point;
  /** The squared distance beyond which a track violates the basis. */
  readonly reachSquared: number;
}

/** The smallest ball that touches tracks of one or two fixes, as an LP-type problem (Lemma 1). */
export abstract class BallProblem<B extends Sphere> implements LpTypeProblem<Trial<B>> {
  readonly size: number;
  readonly dimension: number;

  constructor(
    protected readonly tracks: TrackSet,
    protected readonly largestCoordinate: number,
  ) {
    this.size = trackCount(tracks);
    this.dimension = tracks.dimension + 1;
  }

  abstract squaredDistance(center: Point, track: number): number;
  protected abstract basisOf(track: number): B;
  protected abstract extendBasis(basis: B, track: number): B;
  /** The tracks that a basis cannot do without. */
  abstract tracksOf(basis: B): number[];

  solve(): B {
    return solveLpType(this).basis.basis;
  }

  start(track: number): Trial<B> {
    return this.trialOf(this.basisOf(track));
  }

  extend({ basis }: Trial<B>, track: number): Trial<B> {
    return this.trialOf(this.extendBasis(basis, track));
  }

  violation({ center, reachSquared }: Trial<B>, track: number): number {
    return this.squaredDistance(center, track) - reachSquared;
  }

  /** The distance to the farthest track. */
  radiusAt(center: Point): number {
    let farthest = 0;
    for (let track = 0; track < this.size; track++) {
      const squared = this.squaredDistance(center, track);
      if (squared > farthest) farthest = squared;
    }
    return Math.sqrt(farthest);
  }

  private trialOf(basis: B): Trial<B> {
    const reach = basis.radius + slackFor(basis.radius, this.largestCoordinate);
    return { basis, center: basis.center, reachSquared: reach * reach };
  }
}

/** k = 0: the minimum enclosing ball. */
export class PointProblem extends BallProblem<PointBasis> {
  squaredDistance(center: Point, track: number): number {
    const { coords, dimension } = this.tracks;
    if (dimension === 2) {
      // Without the loop, this takes half the time.
      return (coords[2 * track] - center[0]) ** 2 + (coords[2 * track + 1] - center[1]) ** 2;
    }
    let squared = 0;
    for (let axis = 0, i = track * dimension; axis < dimension; axis++, i++) {
      const gap = coords[i] - center[axis];
      squared += gap * gap;
    }
    return squared;
  }

  protected basisOf(input: number): PointBasis {
    return pointBasisOf([{ input, point: fixAt(this.tracks, input), weight: 1 }]);
  }

  protected extendBasis(basis: PointBasis, input: number): PointBasis {
    const slack = slackFor(basis.radius, this.largestCoordinate) / 2;
    return extendPointBasis(basis, input, fixAt(this.tracks, input), slack);
  }

  tracksOf({ members }: PointBasis): number[] {
    return members.filter(({ weight }) => weight > 0).map(({ input }) => input);
  }
}

/** Several times what pivoting on the worst violator has been seen to need. */
const PASSES_PER_DIMENSION = 32;

interface TrackSegment extends Segment {
  readonly track: number;
}

/** k = 1: segments, or a mix of segments and points. */
export class SegmentProblem extends BallProblem<Basis<TrackSegment>> {
  squaredDistance(center: Point, track: number): number {
    const { coords, dimension, offsets } = this.tracks;
    const from = offsets[track] * dimension;
    const to = (offsets[track + 1] - 1) * dimension;
    return squaredDistanceToSegment(coords, from, to, center);
  }

  protected basisOf(track: number): Basis<TrackSegment> {
    return basisOf(this.segmentOf(track));
  }

  protected extendBasis(basis: Basis<TrackSegment>, track: number): Basis<TrackSegment> {
    return extendBasis(basis, this.segmentOf(track));
  }

  tracksOf(basis: Basis<TrackSegment>): number[] {
    return essentialSegments(basis).map(({ track }) => track);
  }

  /**
   * Between segments that are parallel to within the tolerance, which end wins depends on the way
   * there. So such a problem is solved again, by a way that the order of the input cannot change:
   * from the least segment, always to the worst violator of all.
   */
  override solve(): Basis<TrackSegment> {
    const basis = super.solve();
    if (!mayBeTied(basis.segments)) return basis;
    const unsampled = {
      size: this.size,
      dimension: Infinity,
      start: () => this.start(this.leastTrack()),
      violation: this.violation.bind(this),
      extend: this.extend.bind(this),
    };
    // Capping the passes keeps the time linear.
    const again = solveLpType(unsampled, { maxPivots: PASSES_PER_DIMENSION * this.dimension });
    return again.converged ? again.basis.basis : basis;
  }

  private leastTrack(): number {
    const { coords, dimension, offsets } = this.tracks;
    let least = this.segmentOf(0);
    for (let track = 1; track < this.size; track++) {
      const x = Math.min(
        coords[offsets[track] * dimension],
        coords[(offsets[track + 1] - 1) * dimension],
      );
      if (x > least.from[0]) continue;
      const segment = this.segmentOf(track);
      if (precedes([...segment.from, ...segment.to], [...least.from, ...least.to], 0))
        least = segment;
    }
    return least.track;
  }

  /** With its lesser end first. */
  private segmentOf(track: number): TrackSegment {
    const { offsets } = this.tracks;
    const from = fixAt(this.tracks, offsets[track]);
    const to = fixAt(this.tracks, offsets[track + 1] - 1);
    return precedes(to, from, 0) ? { from: to, to: from, track } : { from, to, track };
  }
}

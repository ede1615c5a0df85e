import {
  fixAt,
  squaredDistanceToSegment,
  trackCount,
  type Point,
  type Segment,
  type TrackSet,
} from '@tmtb/geom';
import type { LpTypeProblem } from './lp-type.js';
import { extendPointBasis, pointBasisOf, type PointBasis } from './point-basis.js';
import { basisOf, type Basis } from './segments/basis.js';
import { extendBasis } from './segments/extend.js';
import { essentialSegments } from './segments/find-basis.js';
import { slackFor } from './slack.js';

export interface Sphere {
  readonly center: Point;
  readonly radius: number;
  readonly lowerBound: number;
}

/** A basis, with the squared distance beyond which an input violates it. */
type WithReach<B> = B & { readonly reachSquared: number };

/** The smallest ball that touches tracks of one or two fixes, as an LP-type problem (Lemma 1). */
export abstract class BallProblem<B extends Sphere> implements LpTypeProblem<WithReach<B>> {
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
  abstract start(track: number): WithReach<B>;
  abstract extend(basis: B, track: number): WithReach<B>;
  /** The tracks that a basis cannot do without. */
  abstract tracksOf(basis: B): number[];

  violation({ center, reachSquared }: WithReach<B>, track: number): number {
    return this.squaredDistance(center, track) - reachSquared;
  }

  protected withReach(basis: B): WithReach<B> {
    const reach = basis.radius + slackFor(basis.radius, this.largestCoordinate);
    return { reachSquared: reach * reach, ...basis };
  }
}

/** k = 0: the minimum enclosing ball. */
export class PointProblem extends BallProblem<PointBasis> {
  squaredDistance(center: Point, track: number): number {
    const { coords, dimension } = this.tracks;
    let squared = 0;
    for (let axis = 0, i = track * dimension; axis < dimension; axis++, i++) {
      const gap = coords[i] - center[axis];
      squared += gap * gap;
    }
    return squared;
  }

  start(input: number): WithReach<PointBasis> {
    return this.withReach(pointBasisOf([{ input, point: fixAt(this.tracks, input), weight: 1 }]));
  }

  extend(basis: PointBasis, input: number): WithReach<PointBasis> {
    const slack = slackFor(basis.radius, this.largestCoordinate) / 2;
    return this.withReach(extendPointBasis(basis, input, fixAt(this.tracks, input), slack));
  }

  tracksOf({ members }: PointBasis): number[] {
    return members.filter(({ weight }) => weight > 0).map(({ input }) => input);
  }
}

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

  start(track: number): WithReach<Basis<TrackSegment>> {
    return this.withReach(basisOf(this.segmentOf(track)));
  }

  extend(basis: Basis<TrackSegment>, track: number): WithReach<Basis<TrackSegment>> {
    return this.withReach(extendBasis(basis, this.segmentOf(track)));
  }

  tracksOf(basis: Basis<TrackSegment>): number[] {
    return essentialSegments(basis).map(({ track }) => track);
  }

  private segmentOf(track: number): TrackSegment {
    const { offsets } = this.tracks;
    const from = fixAt(this.tracks, offsets[track]);
    return { from, to: fixAt(this.tracks, offsets[track + 1] - 1), track };
  }
}

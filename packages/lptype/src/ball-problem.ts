import { trackCount, type Point, type TrackSet } from '@tmtb/geom';
import { solveLpType, type LpTypeProblem } from './lp-type.js';
import { slackFor } from './slack.js';

export interface BasisBall {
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
export abstract class BallProblem<B extends BasisBall> implements LpTypeProblem<Trial<B>> {
  readonly size: number;
  readonly dimension: number;

  constructor(
    protected readonly tracks: TrackSet,
    protected readonly largestCoordinate: number,
    readonly shouldStop?: () => boolean,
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

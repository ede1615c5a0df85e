import { fixAt, squaredDistanceToSegment, type Point, type Segment } from '@tmtb/geom/internal';
import { BallProblem, type Trial } from './ball-problem.js';
import { solveLpType, type LpTypeProblem, type LpTypeResult } from './lp-type.js';
import { basisOf, precedes, type Basis } from './segments/basis.js';
import { extendBasis } from './segments/extend.js';
import { essentialSegments } from './segments/find-basis.js';
import { mayBeTied } from './segments/slide.js';

/** Hundreds of times what pivoting on the worst violator needs. */
const MOST_PIVOTS = 10_000;
const HASH_FACTOR = 2 ** 30 * Math.SQRT2;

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
    return extendBasis(basis, this.segmentOf(track), Infinity, this.shouldStop);
  }

  tracksOf(basis: Basis<TrackSegment>): number[] {
    return essentialSegments(basis, this.shouldStop).map(({ track }) => track);
  }

  /**
   * Between segments that are parallel to within the tolerance, which end wins depends on the way
   * there. So such a problem is solved again, by a way that the order of the input cannot change:
   * the same rounds of sample and violators, but with the sample chosen by coordinates.
   */
  override solve(): Basis<TrackSegment> {
    const basis = super.solve();
    if (!mayBeTied(basis.segments)) return basis;
    const share = this.dimension / Math.sqrt(this.size);
    let sample = this.tracksWhere((track) => this.hashOf(track) < share);
    if (sample.length === 0) sample = this.tracksWhere(() => true);
    for (;;) {
      const { basis: trial, converged } = this.solveInFixedOrder(sample);
      if (!converged) return basis;
      const violators = this.tracksWhere((track) => this.violation(trial, track) > 0);
      if (violators.length === 0) return trial.basis;
      sample = sample.concat(violators);
    }
  }

  /** From the least segment, and always to the worst violator. */
  private solveInFixedOrder(tracks: readonly number[]): LpTypeResult<Trial<Basis<TrackSegment>>> {
    const least = tracks
      .map((track) => this.segmentOf(track))
      .reduce((a, b) => (precedes([...b.from, ...b.to], [...a.from, ...a.to], 0) ? b : a));
    const problem: LpTypeProblem<Trial<Basis<TrackSegment>>> = {
      size: tracks.length,
      // No sample could be smaller than that, so none is drawn.
      dimension: Math.max(tracks.length, this.dimension),
      start: () => this.start(least.track),
      violation: (trial, i) => this.violation(trial, tracks[i]),
      extend: (trial, i) => this.extend(trial, tracks[i]),
      shouldStop: this.shouldStop,
    };
    return solveLpType(problem, { maxPivots: MOST_PIVOTS });
  }

  private tracksWhere(holds: (track: number) => boolean): number[] {
    const tracks: number[] = [];
    for (let track = 0; track < this.size; track++) if (holds(track)) tracks.push(track);
    return tracks;
  }

  /** From 0 to 1, as if at random, but the same for a segment wherever and whichever way it is listed. */
  private hashOf(track: number): number {
    const { coords, dimension, offsets } = this.tracks;
    const [from, to] = [offsets[track] * dimension, (offsets[track + 1] - 1) * dimension];
    let hash = 0;
    for (let axis = 0; axis < dimension; axis++) {
      hash =
        (hash + (coords[from + axis] + coords[to + axis]) / this.largestCoordinate) * HASH_FACTOR;
      hash -= Math.floor(hash);
    }
    return hash;
  }

  /** With its lesser end first. */
  private segmentOf(track: number): TrackSegment {
    const { offsets } = this.tracks;
    const from = fixAt(this.tracks, offsets[track]);
    const to = fixAt(this.tracks, offsets[track + 1] - 1);
    return precedes(to, from, 0) ? { from: to, to: from, track } : { from, to, track };
  }
}

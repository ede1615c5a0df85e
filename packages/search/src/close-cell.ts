import { distanceToSegment, type Chart, type Piece, type Point } from '@tmtb/geom';
import { basisOf, extendBasis, type Basis } from '@tmtb/lptype';
import { contendersOf, type ContenderLimits } from './contenders.js';
import type { Incumbent } from './incumbent.js';
import { MERGING_SHARE } from './shares.js';

/**
 * How much an attempt may take on, by how often each side of the cell has been halved. It grows,
 * so that a tangle which no halving thins out is closed in the end.
 */
const EFFORT = {
  segments: (level: number): number => 16 * 2 ** (level / 2),
  pieces: (level: number): number => 4 + level / 2,
  branches: (level: number): number => 16 + 8 * level,
};

/**
 * Tries to prove that a cell holds no ball below the cutoff, and returns the bound that it
 * proves. Returns nothing if that takes too much branching: the cell's halves will be easier.
 *
 * Any ball in the cell touches one of each track's contenders. Fixing one for each of a few
 * tracks leaves a convex problem, and its radius bounds every ball that makes those choices.
 *
 * @param first The track to branch on first.
 * @param level How often each side of the cell has been halved.
 */
export function closeCell(
  incumbent: Incumbent,
  chart: Chart,
  reach: number,
  first: number,
  level: number,
): number | undefined {
  const radius = incumbent.best.distance;
  const limits = {
    reach,
    radius,
    mergeWithin: MERGING_SHARE * incumbent.space.tolerance(radius),
    mostSegments: EFFORT.segments(level),
    mostPieces: EFFORT.pieces(level),
  };
  const branching = new Branching(incumbent, chart, limits, EFFORT.branches(level));
  return branching.involve(first) && branching.branch(0) ? branching.bound : undefined;
}

class Branching {
  /** The least bound of any branch. Segments that were left out bound theirs by the radius. */
  bound: number;
  private readonly tracks: number[] = [];
  /** For each of `tracks`, the pieces still open in the current branch. */
  private readonly choices: (readonly Piece[])[] = [];
  private error = 0;

  constructor(
    private readonly incumbent: Incumbent,
    private readonly chart: Chart,
    private readonly limits: ContenderLimits,
    private stepsLeft: number,
  ) {
    this.bound = limits.radius;
  }

  /** Adds a track to those that can be branched on, unless it is too crowded or there already. */
  involve(track: number): boolean {
    if (this.tracks.includes(track)) return false;
    const contenders = contendersOf(this.chart, track, this.limits);
    if (!contenders) return false;
    this.tracks.push(track);
    this.choices.push(contenders.pieces);
    this.error = Math.max(this.error, contenders.error);
    return true;
  }

  /** Closes one branch for each piece in `choices[slot]`. */
  branch(slot: number, basis?: Basis): boolean {
    const pieces = this.choices[slot];
    for (const piece of pieces) {
      if (this.stepsLeft-- <= 0) return false;
      this.choices[slot] = [piece];
      const enough = this.incumbent.cutoff + this.error;
      if (!this.close(basis ? extendBasis(basis, piece, enough) : basisOf(piece))) return false;
    }
    this.choices[slot] = pieces;
    return true;
  }

  private close(basis: Basis): boolean {
    if (this.prune(basis)) return true;
    const missed = this.mostMissed(basis.center, basis.radius + this.limits.mergeWithin);
    if (missed >= 0) return this.branch(missed, basis);

    // The ball touches every track involved. Either it is a better ball, or another track objects.
    const there = this.incumbent.space.chartAt(this.chart.pointAt(basis.center));
    const { track } = this.incumbent.probe(there, this.tracks[0]);
    return this.prune(basis) || (this.involve(track) && this.branch(this.tracks.length - 1, basis));
  }

  private prune(basis: Basis): boolean {
    const bound = Math.max(0, basis.lowerBound - this.error);
    if (bound < this.incumbent.cutoff) return false;
    this.bound = Math.min(this.bound, bound);
    return true;
  }

  /** The slot whose pieces are all farthest beyond `radius`, or -1 if none is. */
  private mostMissed(center: Point, radius: number): number {
    let missed = -1;
    let farthest = radius;
    for (let slot = 0; slot < this.choices.length; slot++) {
      let nearest = Infinity;
      for (const piece of this.choices[slot]) {
        nearest = Math.min(nearest, distanceToSegment(piece, center));
      }
      if (nearest > farthest) [missed, farthest] = [slot, nearest];
    }
    return missed;
  }
}

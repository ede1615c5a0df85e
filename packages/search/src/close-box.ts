import {
  distanceToSegment,
  roundingError,
  type Chart,
  type Piece,
  type Point,
} from '@tmtb/geom/internal';
import { basisOf, extendBasis, type Basis } from '@tmtb/lptype/internal';
import { contendersOf, type ContenderLimits } from './contenders.js';
import { gapAtLeast } from './gap.js';
import type { Incumbent } from './incumbent.js';
import { pieceForFence } from './region/fence-piece.js';
import type { Fence } from './region/rule.js';
import { MERGING_SHARE } from './shares.js';
import type { Box } from './walk/box.js';

/**
 * How much an attempt may take on, by how often each side of the box has been halved. It grows,
 * so that a tangle which no halving thins out is closed in the end.
 */
const EFFORT = {
  segments: (level: number): number => 16 * 2 ** (level / 2),
  pieces: (level: number): number => 4 + level / 2,
  skips: (level: number): number => 2 * 2 ** (level / 2),
};

/** What the steps of an attempt cost, in the walk's units. */
const WORK = { contenders: 8, branch: 2 };

/** Stands for a track in the slot of a fence's piece, which cannot be skipped. */
const NO_TRACK = -1;

/**
 * Tries to prove that a box holds no ball below the cutoff, and returns the bound that it
 * proves. Returns nothing if that takes too much branching: the box's halves will be easier.
 *
 * Any ball in the box touches one of each track's contenders, or spends a skip on that track.
 * Choosing for a few tracks leaves a convex problem, and its radius bounds every ball that makes
 * those choices.
 */
export function closeBox(
  incumbent: Incumbent,
  box: Box,
  chart: Chart,
  fences: readonly Fence[],
  budget: number,
): number | undefined {
  const { radius, tolerance } = incumbent;
  const level = box.depth / box.middle.length;
  const limits = {
    halfDiagonal: box.halfDiagonal,
    radius,
    mergeWithin: MERGING_SHARE * tolerance,
    mostSegments: EFFORT.segments(level),
    mostPieces: EFFORT.pieces(level),
  };
  const branching = new Branching(incumbent, box, chart, limits, incumbent.work + budget);
  if (!box.decider || !branching.involve(box.decider.track)) return undefined;
  for (const fence of fences) branching.obey(fence);
  return branching.close() ? branching.bound : undefined;
}

/** Whether a box leaves few enough skips open for an attempt to stand a chance. */
export function mayClose({ skip }: Incumbent, box: Box): boolean {
  return skip - box.missed <= EFFORT.skips(box.depth / box.middle.length);
}

class Branching {
  /** The least bound of any branch. Segments that were left out bound theirs by the radius. */
  bound: number;
  private readonly tracks: number[] = [];
  /** For each of `tracks`, the pieces still open in the current branch. */
  private readonly choices: (readonly Piece[])[] = [];
  private error = 0;
  /** The pieces for fences are this near to allowed centres, so only a larger radius is owed to the tracks. */
  private fenceRadius = -Infinity;

  /** The tracks that the current branch misses, beside those that the whole box does. */
  private readonly skipped = new Set<number>();
  private readonly undecided: readonly number[];
  private readonly spare: number;

  constructor(
    private readonly incumbent: Incumbent,
    private readonly box: Box,
    private readonly chart: Chart,
    private readonly limits: ContenderLimits,
    /** The incumbent's work at which to give up. */
    private readonly mostWork: number,
  ) {
    this.bound = limits.radius;
    this.undecided = box.tracks;
    this.spare = incumbent.skip - box.missed;
  }

  /** Adds a track to those that can be branched on, unless it is too crowded or there already. */
  involve(track: number): boolean {
    if (this.tracks.includes(track) || this.skipped.has(track)) return false;
    this.incumbent.otherWork += WORK.contenders;
    const contenders = contendersOf(this.chart, track, this.limits);
    if (!contenders) return false;
    this.tracks.push(track);
    this.choices.push(contenders.pieces);
    this.error = Math.max(this.error, contenders.error);
    return true;
  }

  obey(fence: Fence): void {
    const { cutoff } = this.incumbent;
    const wall = pieceForFence(fence, this.limits.halfDiagonal, cutoff - 4 * roundingError(cutoff));
    if (!wall) return;
    this.tracks.push(NO_TRACK);
    this.choices.push([wall]);
    this.fenceRadius = cutoff;
  }

  /** Closes the branch that has made the choices of `basis`, or none yet. */
  close(basis?: Basis): boolean {
    if (this.prune(basis?.lowerBound)) return true;
    const { incumbent, chart, tracks, skipped, box } = this;
    const center = basis?.center ?? chart.center.map(() => 0);
    const missed = this.mostMissed(center, basis ? basis.radius + this.limits.mergeWithin : -1);
    if (missed >= 0) return this.branch(missed, basis);

    // The ball touches every track involved. Either it is a better ball, or another track objects.
    const there = incumbent.space.chartAt(chart.pointAt(center));
    let farthest = incumbent.measure(there, this.undecided, this.spare, incumbent.radius);
    if (farthest.distance < incumbent.promising) {
      const overall = incumbent.followUp(there);
      if (this.prune(basis?.lowerBound)) return true;
      if (overall?.chart === there) farthest = overall;
    }
    const objects = (track: number): boolean => !skipped.has(track) && !box.isMissed(track);
    const objector = [...farthest.skipped, farthest.track].find(objects);
    return (
      objector !== undefined && this.involve(objector) && this.branch(tracks.length - 1, basis)
    );
  }

  private get needed(): number {
    return Math.max(this.incumbent.cutoff, this.fenceRadius);
  }

  /** Closes one branch for each piece in `choices[slot]`, and one for skipping its track. */
  private branch(slot: number, basis?: Basis): boolean {
    const pieces = this.choices[slot];
    const { isOver } = this.incumbent.problem;
    for (const piece of pieces) {
      if (this.incumbent.work > this.mostWork) return false;
      // Along a valley nearly every branch ends here, with no ball made.
      if (basis?.segments.some((chosen) => this.prune(gapAtLeast(chosen, piece) / 2))) continue;
      this.choices[slot] = [piece];
      this.incumbent.otherWork += WORK.branch;
      const enough = this.needed + this.error;
      const next = basis ? extendBasis(basis, piece, enough, isOver) : basisOf(piece);
      if (isOver() || !this.close(next)) return false;
    }
    this.choices[slot] = pieces;

    const track = this.tracks[slot];
    if (track === NO_TRACK || this.skipped.size === this.spare) return true;
    this.skipped.add(track);
    return this.close(basis) && this.skipped.delete(track);
  }

  /** Whether a branch is closed by this bound on the ball of its pieces. */
  private prune(lowerBound = 0): boolean {
    const bound = Math.max(0, lowerBound - this.error);
    if (bound < this.needed) return false;
    this.bound = Math.min(this.bound, bound);
    return true;
  }

  /** The slot whose pieces are all farthest beyond `radius`, or -1 if none is. */
  private mostMissed(center: Point, radius: number): number {
    let missed = -1;
    let farthest = radius;
    for (let slot = 0; slot < this.choices.length; slot++) {
      if (this.skipped.has(this.tracks[slot])) continue;
      let nearest = Infinity;
      for (const piece of this.choices[slot]) {
        nearest = Math.min(nearest, distanceToSegment(piece, center));
      }
      if (nearest > farthest) [missed, farthest] = [slot, nearest];
    }
    return missed;
  }
}

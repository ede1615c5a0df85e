import {
  ballOf,
  fixAt,
  trackCount,
  type Chart,
  type Extent,
  type Space,
} from '@tmtb/geom/internal';
import type { Found, SearchRequest } from './drive.js';
import { farthestOf, type Farthest } from './objective.js';
import { polish } from './polish.js';
import type { Problem } from './problem.js';
import { Region } from './region/region.js';
import { IMPROVING_SHARE, PRUNING_SHARE } from './shares.js';
import type { Goal } from './walk/walk.js';

/** A space measures about this many segments in one unit of the walk's work. */
const SEGMENTS_PER_WORK = 32;
/** Once this share of the tracks has mattered, finding the rest one by one costs more than they do. */
const MANY_ACTIVE = 1 / 8;
/** Boxes are pruned with this share of the precision. The rest is a margin for rounding. */
const PRECISION_SHARE = 0.99;

/**
 * The best ball so far, and the few tracks that have mattered so far. Those active tracks alone
 * give lower bounds; all tracks are read only to check a centre that promises to be better.
 */
export class Incumbent implements Goal {
  /** Absent until some allowed centre has a radius below the ceiling. */
  best?: Farthest;
  /** The radius to beat: a ceiling at first, then the best ball's. */
  radius: number;
  /** How far below `radius` a lower bound may lie and still prove it. */
  tolerance: number;
  /** Where no ball has a radius below this, there is nothing left to find. */
  cutoff = Infinity;
  readonly skip: number;
  readonly floor: number = 0;
  readonly space: Space;
  /** The active tracks. */
  readonly tracks: number[] = [];
  /** Work that neither the walk nor the space counts. */
  otherWork = 0;
  private readonly effortBefore: number;
  private readonly all: Uint32Array;
  private readonly isActive = new Set<number>();
  private readonly first: Farthest;
  private readonly precision: number;
  private share = 0;
  /** Whether the best centre is on the region's boundary. */
  private onBoundary = false;

  constructor(
    readonly problem: Problem,
    { skip = 0, ceiling: radius = Infinity, precision = 0, start: guess, subset }: SearchRequest,
  ) {
    [this.skip, this.radius, this.precision] = [skip, radius, precision];
    const { space, region } = problem;
    this.space = space;
    this.effortBefore = space.effort();
    this.tolerance = space.tolerance(radius < Infinity ? radius : 0);
    this.all = new Uint32Array(subset?.length ?? trackCount(space.tracks));
    for (let i = 0; i < this.all.length; i++) this.all[i] = subset ? subset[i] : i;
    const origin = space.chartAt(guess ?? fixAt(space.tracks, space.tracks.offsets[this.all[0]]));
    const start = region.admit(origin);
    this.first = farthestOf(start ?? origin, { tracks: this.all, skip }, radius);
    this.activate([this.all[0], this.first.track, ...this.first.skipped]);
    if (!start) return;
    this.consider(this.first);
    // A descent is for a radius to prune with, which a ceiling already is.
    if (this.best) this.improveFrom(this.first);
  }

  /** The work so far outside the walk, in its units. */
  get work(): number {
    return this.otherWork + (this.space.effort() - this.effortBefore) / SEGMENTS_PER_WORK;
  }

  /** From now on, only a ball that is smaller by this share must be found. */
  settleFor(share: number): void {
    this.share = share;
    const precision = this.best ? PRECISION_SHARE * this.precision : 0;
    const least = Math.max(PRUNING_SHARE * this.tolerance, precision);
    this.cutoff = Math.min(this.radius - least, this.radius * (1 - share));
  }

  found(lowerBound: number): Found | undefined {
    const { best, tolerance, problem, space, tracks } = this;
    if (!best) return undefined;
    const free = this.onBoundary && polish({ ...problem, region: new Region(space) }, tracks, best);
    const constrained = free && free.distance < best.distance - tolerance;
    return { ...ballOf(best.chart.center, best.distance, lowerBound, tolerance), constrained };
  }

  /** Boxes that together hold every best centre. */
  cover(): Extent[] {
    const { chart, distance } = this.best ?? this.first;
    const ceiling =
      this.radius < Infinity ? this.radius : distance + this.problem.region.spreadOf(chart);
    // Of any skip + 1 tracks, the ball touches one.
    let spread = 0;
    for (const track of this.tracks.slice(0, this.skip + 1))
      spread = Math.max(spread, chart.spreadOf(track));
    return chart.cover(spread + ceiling);
  }

  /** Only a centre with a smaller radius than this is worth following up. */
  get promising(): number {
    return this.radius - IMPROVING_SHARE * this.tolerance;
  }

  measure(
    chart: Chart,
    tracks: ArrayLike<number>,
    skip: number,
    tooFar?: number,
    likely?: readonly number[],
  ): Farthest {
    this.otherWork += 2 + tracks.length / 4;
    return farthestOf(chart, { tracks, skip, likely }, tooFar);
  }

  /**
   * Follows up a centre that seems better. If it is allowed and the active tracks agree, that always
   * improves the best ball or activates another track. If not, the boundary nearby is tried.
   *
   * @returns The active tracks as seen from there.
   */
  followUp(chart: Chart, likely?: readonly number[]): Farthest | undefined {
    const allowed = this.problem.region.admit(chart);
    if (!allowed) return undefined;
    const trial = this.measure(allowed, this.tracks, this.skip, this.radius, likely);
    if (trial.distance < this.promising) this.improveFrom(trial);
    return trial;
  }

  private improveFrom(start: Farthest): void {
    let trial = start;
    while (!(this.best && this.problem.isOver())) {
      const polished = polish(this.problem, this.tracks, trial);
      this.otherWork += 100;
      if (polished.distance >= this.radius) return;
      const likely = [polished.track, ...trial.skipped];
      // With no skip, the very farthest track is the most telling one to activate.
      const tooFar = this.skip > 0 ? this.radius : Infinity;
      trial = farthestOf(polished.chart, { tracks: this.all, skip: this.skip, likely }, tooFar);
      this.consider(trial);
      const swapped = trial.distance < polished.distance - IMPROVING_SHARE * this.tolerance;
      if (!this.activate([trial.track, ...trial.skipped]) && !swapped) return;
      if (trial.distance >= tooFar) trial = this.measure(trial.chart, this.tracks, this.skip);
    }
  }

  /** Keeps an allowed centre that has been measured against every track, if it is the best. */
  private consider(trial: Farthest): void {
    if (trial.distance >= this.radius) return;
    const { space, region } = this.problem;
    const loose = space.boundaryTolerance(trial.distance);
    this.best = trial;
    this.radius = trial.distance;
    this.onBoundary = region.survey(trial.chart, loose) !== 'allowed';
    this.tolerance = this.onBoundary ? loose : space.tolerance(trial.distance);
    this.settleFor(this.share);
  }

  /** Returns whether any of them is new. */
  private activate(tracks: Iterable<number>): boolean {
    const before = this.tracks.length;
    for (const track of tracks) {
      if (!this.isActive.has(track)) this.tracks.push(track);
      this.isActive.add(track);
    }
    const { length } = this.tracks;
    if (length < this.all.length && length >= MANY_ACTIVE * this.all.length)
      this.activate(this.all);
    return length > before;
  }
}

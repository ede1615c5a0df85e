import type { Chart } from '@tmtb/geom/internal';
import { closeBox, mayClose } from './close-box.js';
import { ClosingPlan } from './closing-plan.js';
import type { Found, Searcher } from './drive.js';
import type { Incumbent } from './incumbent.js';
import type { Fence } from './region/rule.js';
import { ScreeningPlan } from './screening-plan.js';
import type { Box } from './walk/box.js';
import { Walk } from './walk/walk.js';

/** Units of work between two questions to the caller. */
const WORK_PER_CHECK = 250;
/** What a survey of the region costs. */
const WORK_PER_SURVEY = 4;
/** True distances take over where chords misjudge the radius by this share of a box's half-diagonal. */
const BLURRED_SHARE = 1 / 2;
/** A scouting pass leaves a box on a boundary once its half-diagonal is this share of the gain it seeks. */
const FINEST_SCOUTED = 1 / 64;
/** The call stack holds this many nested boxes. Only dozens of dimensions need more. */
const MOST_DEPTH = 1000;

/** Rules out every box that holds no ball below the incumbent's cutoff, and improves it in the rest. */
export class Prover implements Searcher {
  private readonly walk: Walk;
  private readonly plan = new ClosingPlan();
  private readonly screening = new ScreeningPlan();
  /** The least bound of the boxes that were settled here, and not by the walk. */
  private bound = Infinity;
  private scouts = false;
  private stopped = false;
  /** The work at which a trial of splitting alone is given up, while there is one. */
  private trialEnds = Infinity;
  private nextCheck = 0;
  private shouldStop: (lowerBound: number) => boolean = () => false;
  /** For a radius: the chord below which a centre may be better, and how far such a chord can mislead. */
  private chords = { for: NaN, promising: NaN, blur: NaN };

  constructor(private readonly incumbent: Incumbent) {
    this.walk = new Walk(incumbent.space, incumbent);
  }

  get work(): number {
    return this.walk.work + this.incumbent.work;
  }

  get hasBall(): boolean {
    return this.incumbent.best !== undefined;
  }

  get radius(): number {
    return this.incumbent.radius;
  }

  get tolerance(): number {
    return this.incumbent.tolerance;
  }

  found(lowerBound: number): Found | undefined {
    return this.incumbent.found(lowerBound);
  }

  pass(share: number, shouldStop: (lowerBound: number) => boolean): number {
    this.incumbent.settleFor(share);
    this.scouts = share > 0;
    this.shouldStop = shouldStop;
    this.bound = Infinity;
    this.stopped = false;
    this.walk.start(this.incumbent.cover(), this.visit);
    return Math.min(this.bound, this.walk.lowerBound());
  }

  private readonly visit = (box: Box): void => {
    if (this.work > this.trialEnds || this.stopsAt(box)) return;
    if (!this.settle(box)) this.split(box);
  };

  private stopsAt(box: Box): boolean {
    const isTooDeep = box.depth >= MOST_DEPTH;
    if (this.work < this.nextCheck && !isTooDeep) return false;
    this.nextCheck = this.work + WORK_PER_CHECK;
    const lowerBound = Math.min(this.bound, this.walk.lowerBound(box));
    if (!this.shouldStop(lowerBound) && !isTooDeep) return false;
    this.bound = lowerBound;
    this.walk.stop();
    return (this.stopped = true);
  }

  /** Returns false if a trial ran out before all of the box was visited. */
  private split(box: Box): boolean {
    const { plan } = this;
    const before = this.work - plan.wasted;
    this.screenAndSplit(box);
    if (this.work > this.trialEnds) return false;
    plan.noteSplit(box.depth, this.work - plan.wasted - before);
    return true;
  }

  private screenAndSplit(box: Box): void {
    const { walk, screening } = this;
    const before = this.work - screening.wasted;
    const budget = screening.budgetAt(box.depth, this.work);
    const made = budget > 0 && walk.screen(box, budget);
    const between = this.work - screening.wasted;
    walk.split(box, this.visit);
    screening.note(box.depth, between - before, made, this.work - screening.wasted - between);
  }

  /** Whether splitting, with no closing, disposes of the box within this much work. */
  private splitsWithin(box: Box, work: number): boolean {
    this.trialEnds = this.work + work;
    const finished = this.split(box);
    this.trialEnds = Infinity;
    return finished || this.stopped || !this.walk.update(box);
  }

  /** Whether the box needs no splitting. */
  private settle(box: Box): boolean {
    const { incumbent } = this;
    let chart: Chart | undefined;
    let fences: readonly Fence[] = [];
    if (!box.allowed) {
      incumbent.otherWork += WORK_PER_SURVEY;
      const survey = incumbent.problem.region.survey((chart = this.chartOf(box)), box.halfDiagonal);
      if (survey === 'forbidden') return true;
      if (survey === 'allowed') box.allowed = true;
      else if (this.leavesForLater(box)) return true;
      else fences = survey;
    }

    if (this.chords.for !== incumbent.radius) this.convert();
    if (BLURRED_SHARE * box.halfDiagonal < this.chords.blur && box.decider) {
      const { radius, skip, promising } = incumbent;
      chart ??= this.chartOf(box);
      const { distance } = incumbent.measure(
        chart,
        box.tracks,
        skip - box.missed,
        radius + box.halfDiagonal,
      );
      if (this.setAside(Math.min(distance - box.halfDiagonal, radius))) return true;
      if (distance < promising && !this.followUp(box, chart)) return true;
    } else if (this.promises(box) && !this.followUp(box, (chart ??= this.chartOf(box)))) {
      return true;
    }
    return this.close(box, chart, fences);
  }

  /** Tries to close the box, if the plan allows. Returns whether it needs no splitting. */
  private close(box: Box, chart: Chart | undefined, fences: readonly Fence[]): boolean {
    const { incumbent, plan } = this;
    if (this.scouts || this.trialEnds < Infinity) return false;
    if (incumbent.radius === Infinity || !mayClose(incumbent, box)) return false;
    const budget = plan.budgetAt(box.depth, this.work);
    if (budget === 0) return false;
    const trial = plan.trialAt(box.depth);
    if (trial > 0 && this.splitsWithin(box, trial)) return true;
    const before = this.work;
    const bound = closeBox(incumbent, box, chart ?? this.chartOf(box), fences, budget);
    plan.noteAttempt(box.depth, bound !== undefined, this.work - before);
    if (bound !== undefined) this.bound = Math.min(this.bound, bound);
    return bound !== undefined || !this.walk.update(box);
  }

  /** An allowed sliver can be too thin to find a centre in, and must not hold up the scouting. */
  private leavesForLater(box: Box): boolean {
    const { radius, cutoff, space } = this.incumbent;
    if (!(this.scouts && box.halfDiagonal < FINEST_SCOUTED * (radius - cutoff))) return false;
    this.bound = Math.min(this.bound, space.gauge.shortestDistance(box.bound));
    return true;
  }

  /** Whether the middle seems to have a smaller ball than the best. */
  private promises(box: Box): boolean {
    const { promising } = this.chords;
    if (box.value >= promising) return false;
    let missed = box.missed;
    for (let i = 0; i < box.count; i++) if (box.entries[i].far >= promising) missed++;
    return missed <= this.incumbent.skip;
  }

  /** Tries the middle as a centre. Returns false if a better ball or a new track then prunes the box. */
  private followUp(box: Box, chart: Chart): boolean {
    this.incumbent.followUp(chart, box.tracks.slice(0, this.incumbent.skip - box.missed + 1));
    return this.walk.update(box);
  }

  private setAside(bound: number): boolean {
    if (bound < this.incumbent.cutoff) return false;
    this.bound = Math.min(this.bound, bound);
    return true;
  }

  private convert(): void {
    const { space, radius, promising } = this.incumbent;
    const { gauge } = space;
    const chord = gauge.longestChord(promising);
    const blur =
      radius < Infinity ? gauge.longestDistance(chord) - gauge.shortestDistance(chord) : 0;
    this.chords = { for: radius, promising: chord, blur };
  }

  private chartOf(box: Box): Chart {
    return this.incumbent.space.chartAt(box.center);
  }
}

import { trackCount, type Chart, type Space } from '@tmtb/geom';
import { descend } from './descend.js';
import { farthestOf, type Farthest } from './farthest.js';
import { IMPROVING_SHARE, PRUNING_SHARE } from './shares.js';

/** In cells of a sweep. */
const WORK_PER_PROBE = 32;

/**
 * The best ball so far, and the few tracks that have mattered so far. Those active tracks alone
 * give lower bounds; all tracks are read only to check a centre that promises to be better.
 */
export class Incumbent {
  best: Farthest;
  readonly active: number[];
  /** A count that grows roughly as time does, but is the same on every machine. */
  work = 0;
  private readonly all: Uint32Array;

  constructor(
    readonly space: Space,
    start: Chart,
    private readonly outOfTime: () => boolean,
  ) {
    this.all = new Uint32Array(trackCount(space.tracks));
    for (let track = 0; track < this.all.length; track++) this.all[track] = track;
    this.best = farthestOf(start, this.all, 0);
    this.active = this.best.track === 0 ? [0] : [0, this.best.track];
    this.improveFrom(this.best);
  }

  /** Where no ball has a radius below this, there is nothing left to find. */
  get cutoff(): number {
    return this.justBelowBest(PRUNING_SHARE);
  }

  /**
   * The farthest active track from a centre, or one beyond `tooFar`. A centre that promises a
   * smaller ball is followed up, which always improves the best ball or activates another track.
   */
  probe(chart: Chart, first: number, tooFar?: number): Farthest {
    this.work += WORK_PER_PROBE;
    const farthest = farthestOf(chart, this.active, first, tooFar);
    if (farthest.distance < this.justBelowBest(IMPROVING_SHARE)) this.improveFrom(farthest);
    return farthest;
  }

  private justBelowBest(share: number): number {
    return this.best.distance - share * this.space.tolerance(this.best.distance);
  }

  private improveFrom(start: Farthest): void {
    let trial = start;
    while (!this.outOfTime()) {
      trial = descend(this.space, this.active, trial);
      if (trial.distance >= this.best.distance) return;
      trial = farthestOf(trial.chart, this.all, trial.track);
      if (trial.distance < this.best.distance) this.best = trial;
      if (this.active.includes(trial.track)) return;
      this.active.push(trial.track);
    }
  }
}

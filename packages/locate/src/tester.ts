import type { Steps } from '@tmtb/core/internal';
import type { Batch, Design } from '@tmtb/scan/internal';
import { sum } from 'd3-array';
import { CELLS } from './exposure.js';
import type { Ground } from './ground.js';
import type { Tile } from './tiles.js';

/** Scores that differ by less than this share are a tie, which counts against the true labels. */
const TIE = 1e-9;
const BISECTIONS = 40;

/** The doses of the tracks near one tile: for passing and then for each length of time, at each cell. */
interface Dosed {
  /** For each track, where it has a dose, and that dose times its weight. */
  readonly tracks: Map<number, { slots: number[]; doses: number[] }>;
  /** For each slot, the sum over all tracks, and the part of that which is due to fall on cases. */
  readonly all: Float64Array;
  readonly expected: Float64Array;
}

export interface Testing extends Pick<Design, 'weights' | 'chances'> {
  /** The seconds that each kind of dose takes. */
  readonly needed: readonly number[];
  readonly batch: Batch;
  /** The score of the true labels, once that is known. */
  readonly target?: number;
}

/** A tile, and the labellings of the batch to try there. */
interface Trial {
  readonly tile: Tile;
  readonly ways: readonly number[];
}

interface Tried {
  /** With no target: their best score, less the margin of a tie. */
  best: number;
  /** With a target: those that reach it. */
  readonly asGood: number[];
}

/**
 * Scores labellings. A labelling's score is the best Bernoulli likelihood ratio of any coarse cell,
 * with each track counted by its dose. Nothing else depends on the labels, so a test against
 * shuffled ones is valid whether or not the model is right.
 */
export class Tester {
  /** The weight of cases that a tile needs, to reach the target. */
  readonly fewestCases: number;
  private readonly witnesses: number;
  private readonly cases: number;
  private readonly leastChance: number;
  private readonly observed: Float64Array;
  private readonly target: number;

  constructor(
    private readonly ground: Ground,
    readonly testing: Testing,
  ) {
    const { weights, chances, needed, target = 0 } = testing;
    this.target = target;
    this.observed = new Float64Array(needed.length * CELLS ** 2);
    this.witnesses = sum(weights);
    this.cases = sum(weights, (weight, track) => weight * chances[track]);
    this.leastChance = chances.reduce((a, b, track) => (weights[track] ? Math.min(a, b) : a), 1);
    this.fewestCases = leastThat((cases) => this.atMost(cases) >= target, 0, this.cases);
  }

  readonly work = (trial: Trial): Steps<Tried> => this.tryTile(trial);

  private *tryTile({ tile, ways }: Trial): Steps<Tried> {
    const { weights, batch, target } = this.testing;
    const tried: Tried = { best: 0, asGood: [] };
    let goal: { dosed: Dosed; least: Float64Array } | undefined;
    for (let rank = 0; rank < ways.length; rank++) {
      if (rank % 32 === 0) yield this.ground.setting.check();
      const way = ways[rank];
      const labels = batch.words[way >> 5];
      const cases = tile.tracks.filter((track) => (labels[track] >>> way) & 1);
      if (target === undefined) tried.best = Math.max(tried.best, this.bestIn(tile, cases));
      else if (sum(cases, (track) => weights[track]) >= this.fewestCases) {
        const { dosed, least } = (goal ??= this.goalIn(tile));
        if (reachesAny(this.add(dosed, cases), least)) tried.asGood.push(way);
      }
    }
    return tried;
  }

  private bestIn(tile: Tile, cases: readonly number[]): number {
    const dosed = this.dosesIn(tile);
    return this.add(dosed, cases).reduce(
      (best, observed, slot) =>
        Math.max(best, this.score(observed, dosed.all[slot], dosed.expected[slot]) * (1 - TIE)),
      0,
    );
  }

  /** The dose on cases that each slot needs to reach the target. Slots that never can are left out. */
  private goalIn(tile: Tile): { dosed: Dosed; least: Float64Array } {
    const dosed = this.dosesIn(tile);
    const least = dosed.all.map((all, slot) => {
      const expected = dosed.expected[slot];
      const reaches = (dose: number): boolean => this.score(dose, all, expected) >= this.target;
      const most = Math.min(all, this.cases) * (1 + TIE);
      return reaches(most) ? leastThat(reaches, expected, most) * (1 - TIE) : Infinity;
    });
    for (const [track, { slots, doses }] of dosed.tracks) {
      const matters = (_: number, i: number): boolean => least[slots[i]] < Infinity;
      dosed.tracks.set(track, { slots: slots.filter(matters), doses: doses.filter(matters) });
    }
    return { dosed, least };
  }

  private dosesIn(tile: Tile): Dosed {
    const { weights, chances, needed } = this.testing;
    const exposure = this.ground.measure(tile);
    const allowed = this.ground.allowedIn(tile);
    const [all, expected] = [0, 1].map(() => new Float64Array(this.observed.length));
    const tracks = new Map(
      tile.tracks.map((track) => [track, { slots: [] as number[], doses: [] as number[] }]),
    );
    for (let entry = 0; entry < exposure.count; entry++) {
      const [track, cell] = [exposure.tracks[entry], exposure.cells[entry]];
      const own = tracks.get(track);
      for (let kind = 0; own && allowed[cell] > 0 && kind < needed.length; kind++) {
        const slot = kind * CELLS ** 2 + cell;
        const dose = weights[track] * exposure.doseOf(entry, needed[kind]);
        own.slots.push(slot);
        own.doses.push(dose);
        all[slot] += dose;
        expected[slot] += dose * chances[track];
      }
    }
    return { tracks, all, expected };
  }

  private add({ tracks }: Dosed, cases: readonly number[]): Float64Array {
    const observed = this.observed.fill(0);
    for (const track of cases) {
      const { slots = [], doses = [] } = tracks.get(track) ?? {};
      for (let i = 0; i < slots.length; i++) observed[slots[i]] += doses[i];
    }
    return observed;
  }

  /** It rises with what is observed, and is 0 unless that is more than expected. */
  private score(observed: number, all: number, expected: number): number {
    if (observed <= expected * (1 + TIE)) return 0;
    const { cases, witnesses } = this;
    const controls = witnesses - cases;
    return (
      deviance(observed, expected) +
      deviance(all - observed, all - expected) +
      deviance(cases - observed, cases - expected) +
      deviance(controls - all + observed, controls - all + expected)
    );
  }

  /** No cell scores more where the cases weigh this much: at best they are alone, and the least expected. */
  atMost(cases: number): number {
    return this.score(cases, cases, cases * this.leastChance);
  }
}

function reachesAny(observed: Float64Array, least: Float64Array): boolean {
  for (let slot = 0; slot < least.length; slot++) if (observed[slot] >= least[slot]) return true;
  return false;
}

function deviance(observed: number, expected: number): number {
  return observed > 0 && expected > 0 ? observed * Math.log(observed / expected) : 0;
}

/** Just short of the least number between two that passes a test which all greater ones pass. */
function leastThat(passes: (value: number) => boolean, low: number, high: number): number {
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (low + high) / 2;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return low;
}

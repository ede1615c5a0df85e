import type { Batch, Design } from '@tmtb/scan/internal';
import { sum } from 'd3-array';
import { CELLS } from './exposure.js';
import type { Ground } from './ground.js';
import type { Risk } from './risk.js';
import { tilesOf, type Tile } from './tiles.js';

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

/** One track alone is no common source, under any labels. */
export function tilesToTest(ground: Ground): Tile[] {
  return tilesOf(ground, ({ length }) => length > 1);
}

/**
 * Tests the true labels against shuffled ones. A labelling's score is the best Bernoulli likelihood
 * ratio of any coarse cell, with each track counted by its dose. Nothing else depends on the labels,
 * so the test is valid whether or not the model is right.
 */
export class ShuffleTest {
  private readonly tiles: Tile[];
  private readonly needed: readonly number[];
  private readonly witnesses: number;
  private readonly cases: number;
  private readonly leastChance: number;
  private readonly observed: Float64Array;
  private target = 0;

  constructor(
    private readonly ground: Ground,
    risk: Risk,
    private readonly design: Design,
    tiles: readonly Tile[],
  ) {
    const { weights, chances } = design;
    const { doses, isCase } = risk;
    this.needed = [0, ...doses.slice(1).slice(-2)];
    this.observed = new Float64Array(this.needed.length * CELLS ** 2);
    this.witnesses = sum(weights);
    this.cases = sum(weights, (weight, track) => weight * chances[track]);
    this.leastChance = chances.reduce((a, b, track) => (weights[track] ? Math.min(a, b) : a), 1);
    this.tiles = tiles
      .map((tile) => ({ tile, cases: sum(tile.tracks, (one) => +isCase[one] * weights[one]) }))
      .sort((a, b) => b.cases - a.cases)
      .map(({ tile }) => tile);
    for (const tile of this.tiles) {
      const cases = tile.tracks.filter((track) => isCase[track]);
      if (this.atMost(sum(cases, (track) => weights[track])) <= this.target) break;
      const dosed = this.dosesIn(tile);
      this.add(dosed, cases).forEach((observed, slot) => {
        const score = this.score(observed, dosed.all[slot], dosed.expected[slot]);
        this.target = Math.max(this.target, score * (1 - TIE));
      });
    }
  }

  /** How many of these labellings score as high as the true one. */
  asGoodIn({ count, words }: Batch, onProgress: (done: number) => void): number {
    if (this.target === 0) return count;
    const { weights } = this.design;
    const fewest = leastThat((cases) => this.atMost(cases) >= this.target, 0, this.cases);
    let open = Array.from({ length: count }, (_, way) => way);
    this.tiles.forEach((tile, i, { length }) => {
      onProgress(i / length);
      let goal: { dosed: Dosed; least: Float64Array } | undefined;
      if (sum(tile.tracks, (track) => weights[track]) < fewest) return;
      open = open.filter((way, rank) => {
        if (rank % 32 === 0) this.ground.setting.check();
        const labels = words[way >> 5];
        const cases = tile.tracks.filter((track) => (labels[track] >>> way) & 1);
        if (sum(cases, (track) => weights[track]) < fewest) return true;
        const { dosed, least } = (goal ??= this.goalIn(tile));
        const observed = this.add(dosed, cases);
        for (let slot = 0; slot < least.length; slot++)
          if (observed[slot] >= least[slot]) return false;
        return true;
      });
    });
    return count - open.length;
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
    const { weights, chances } = this.design;
    const exposure = this.ground.measure(tile);
    const allowed = this.ground.allowedIn(tile);
    const [all, expected] = [0, 1].map(() => new Float64Array(this.observed.length));
    const tracks = new Map(
      tile.tracks.map((track) => [track, { slots: [] as number[], doses: [] as number[] }]),
    );
    for (let entry = 0; entry < exposure.count; entry++) {
      const [track, cell] = [exposure.tracks[entry], exposure.cells[entry]];
      const own = tracks.get(track);
      for (let kind = 0; own && allowed[cell] > 0 && kind < this.needed.length; kind++) {
        const slot = kind * CELLS ** 2 + cell;
        const dose = weights[track] * exposure.doseOf(entry, this.needed[kind]);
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
  private atMost(cases: number): number {
    return this.score(cases, cases, cases * this.leastChance);
  }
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

// How well a source in one cell would explain who fell sick.
import { Design, type Study } from '@tmtb/scan/internal';
import { median, rollup, sum } from 'd3-array';
import { NONE, type Exposure } from './exposure.js';
import type { Ground, Probe } from './ground.js';

/** The chance that a full dose makes a track sick. */
const ATTACK_RATES = [0.2, 0.45, 0.7, 0.9];
/** The share of the cases that would have fallen sick with no source. */
const UNRELATED_SHARES = [0.05, 0.15, 0.35, 0.65];
/** The time within reach that a dose takes, in usual visits. With 0, passing is enough. */
const DOSES = [0, 1, 4, 16];
/** How many places show what is usual. */
const PROBES = 100;
/** A product is turned into a logarithm before it can overflow. */
const HUGE = 1e200;

/** One account of how the source works. All are tried, each with its own weight. */
export interface Hypothesis {
  /** The seconds within reach that bring 63% of the full risk. */
  readonly needed: number;
  readonly attack: number;
  /** A dose d makes a case `1 + d (boost / chance − attack)` times as likely. */
  readonly boost: number;
  /** The log of its weight beforehand, and of its likelihood if nobody is exposed. */
  readonly offset: number;
}

/**
 * With controls, a track stays well only if it escapes both the source and whatever else makes
 * tracks sick. With cases alone, a case is either unrelated, or one of those tracks that are exposed;
 * and how many are is judged by how often one case passes where another was.
 */
export class Risk {
  readonly isCase: readonly boolean[];
  /** Absent with cases alone. */
  readonly design?: Design;
  /** For each track, its share of one witness. */
  readonly weights: Float64Array;
  /** Those with one dose and one attack rate stand together. */
  readonly hypotheses: readonly Hypothesis[];
  /** The seconds that a dose may take. They do not depend on who is a case. */
  readonly doses: readonly number[];
  /** After `weigh`, the log likelihood of each hypothesis, with its offset. */
  readonly fits: Float64Array;
  /** After `weigh`, the bound that was compared with the floor. */
  most = Infinity;
  /** For each track, one over the share of cases among those that it is compared with. */
  private readonly rarity: Float64Array;
  /** The hypotheses that gain most from cases, whatever the controls did. */
  private readonly boldest: readonly Hypothesis[];
  private readonly group: readonly unknown[];
  private readonly sick = new Doses();
  private readonly well = new Doses();

  constructor(
    ground: Ground,
    readonly study: Study,
  ) {
    const { isCase, group = [...isCase.keys()] } = study;
    const design = (this.design = isCase.includes(false) ? new Design(study) : undefined);
    const sizes = rollup(
      group,
      (members) => members.length,
      (value) => value,
    );
    [this.isCase, this.group] = [isCase, group];
    this.weights = design?.weights ?? Float64Array.from(group, (one) => 1 / (sizes.get(one) ?? 1));
    this.rarity = Float64Array.from(isCase, (_, track) => 1 / (design?.chances[track] || 1));

    const probes = ground.probes(PROBES);
    const visit = usualVisit(ground, probes);
    this.doses = visit ? DOSES.map((visits) => visits * visit) : [0];
    const usual = design ? [] : usualDoses(ground, probes, this.doses, group);
    const offsets = UNRELATED_SHARES.map((share) => this.unexposed(share));
    this.hypotheses = this.doses.flatMap((needed, dose, { length }) => {
      // Passing has as much weight as all the lengths of time together.
      const prior = needed > 0 ? -Math.log(length - 1) : 0;
      return (design ? ATTACK_RATES : [0]).flatMap((attack) =>
        UNRELATED_SHARES.map((share, i) => ({
          needed,
          attack,
          boost: design ? attack / share : (1 - share) / share / usual[dose],
          offset: prior + offsets[i],
        })),
      );
    });
    this.boldest = this.hypotheses.filter(
      ({ needed, attack }) => !design || (needed === 0 && attack === ATTACK_RATES.at(-1)),
    );
    this.fits = new Float64Array(this.hypotheses.length);
  }

  /** Whether these tracks hold cases of so many groups: one or two. */
  hasCases(tracks: readonly number[], fewest: number): boolean {
    const { isCase, group } = this;
    const first = tracks.find((track) => isCase[track]);
    if (first === undefined) return false;
    return fewest < 2 || tracks.some((track) => isCase[track] && group[track] !== group[first]);
  }

  /** A log likelihood that no place exceeds which only these tracks come near. */
  atMost(tracks: readonly number[]): number {
    this.sick.count = 0;
    for (const track of tracks)
      if (this.isCase[track]) this.sick.add(1, this.weights[track], this.rarity[track]);
    return this.bound();
  }

  /**
   * The log likelihood of a source in one cell, summed over the hypotheses.
   *
   * @param floor Below this, minus infinity will do.
   */
  weigh(exposure: Exposure, cell: number, floor = -Infinity): number {
    const { hypotheses, fits, sick, well } = this;
    this.gather(exposure, cell, 0);
    this.most = this.bound();
    if (this.most < floor) return -Infinity;
    let [best, ofControls] = [-Infinity, 0];
    for (let i = 0, dose = 0; i < hypotheses.length; i++) {
      const { needed, attack, boost, offset } = hypotheses[i];
      if (needed !== dose) this.gather(exposure, cell, (dose = needed));
      if (i % UNRELATED_SHARES.length === 0) ofControls = well.logRatio(0, attack);
      fits[i] = offset + ofControls + sick.logRatio(boost, attack);
      best = Math.max(best, fits[i]);
    }
    let total = 0;
    for (let i = 0; i < fits.length; i++) total += Math.exp(fits[i] - best);
    return best + Math.log(total);
  }

  /** The chance that an entry's track came within reach, now that its label is known too. */
  presence(exposure: Exposure, entry: number, { needed, attack, boost }: Hypothesis): number {
    const track = exposure.tracks[entry];
    const slope = (this.isCase[track] ? boost * this.rarity[track] : 0) - attack;
    const gain = this.weights[track] > 0 ? slope * exposure.doseOf(entry, needed) : 0;
    return (exposure.chances[entry] + gain) / (1 + gain);
  }

  private gather(exposure: Exposure, cell: number, needed: number): void {
    const { sick, well, isCase, weights, rarity } = this;
    sick.count = well.count = 0;
    for (let entry = exposure.firsts[cell]; entry !== NONE; entry = exposure.nexts[entry]) {
      const track = exposure.tracks[entry];
      const dose = exposure.doseOf(entry, needed);
      (isCase[track] ? sick : well).add(dose, weights[track], rarity[track]);
    }
  }

  private bound(): number {
    let most = -Infinity;
    for (const { boost, attack, offset } of this.boldest)
      most = Math.max(most, offset + this.sick.logRatio(boost, attack));
    return most + Math.log(this.hypotheses.length);
  }

  /** The log likelihood if nobody is exposed, against that with no source at all. */
  private unexposed(share: number): number {
    return sum(this.weights, (weight, track) => {
      if (weight === 0) return 0;
      const chance = 1 / this.rarity[track];
      return weight * Math.log(this.isCase[track] ? share : (1 - share * chance) / (1 - chance));
    });
  }
}

/** Those of the cases near one cell, or of the controls. */
class Doses {
  count = 0;
  private readonly doses: number[] = [];
  private readonly weights: number[] = [];
  private readonly rarities: number[] = [];

  add(dose: number, weight: number, rarity: number): void {
    if (weight === 0) return;
    this.doses[this.count] = dose;
    this.weights[this.count] = weight;
    this.rarities[this.count++] = rarity;
  }

  logRatio(boost: number, attack: number): number {
    const { doses, weights, rarities, count } = this;
    let log = 0;
    // Logarithms are slow, so one serves each stretch of tracks with the same weight.
    for (let i = 0, product = 1; i < count; i++) {
      product *= 1 + doses[i] * (boost * rarities[i] - attack);
      const goesOn = i + 1 < count && weights[i + 1] === weights[i];
      if (goesOn && product < HUGE && product > 1 / HUGE) continue;
      log += weights[i] * Math.log(product);
      product = 1;
    }
    return log;
  }
}

/** The seconds that a track usually spends within reach of a place that it passes; 0 with no times. */
function usualVisit(ground: Ground, probes: readonly Probe[]): number {
  if (!ground.setting.space.tracks.times) return 0;
  const visits = probes.map(({ x, y, track }) => {
    ground.setting.check();
    const { count, seconds } = ground.measureAt(x, y, (other) => other === track);
    return (count > 0 && seconds[0]) || undefined;
  });
  return median(visits) ?? 0;
}

/** The mean dose that a track gets where one of another group was. One full dose more keeps it above 0. */
function usualDoses(
  ground: Ground,
  probes: readonly Probe[],
  doses: readonly number[],
  group: readonly unknown[],
): number[] {
  const totals = doses.map(() => 1);
  let pairs = 1;
  for (const { x, y, track } of probes) {
    ground.setting.check();
    const exposure = ground.measureAt(x, y, (other) => group[other] !== group[track]);
    pairs += sum(group, (value) => +(value !== group[track]));
    for (let entry = 0; entry < exposure.count; entry++)
      doses.forEach((needed, i) => (totals[i] += exposure.doseOf(entry, needed)));
  }
  return totals.map((total) => total / pairs);
}

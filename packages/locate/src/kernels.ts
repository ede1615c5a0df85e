// What one moment of a track says about the places around it.

/** Real detours have heavy tails, so this share of them is this many times as wide. */
const DETOURS = { share: 1 / 4, width: 2.5 };
/** Of the reach. No real exposure ends at a sharp line. */
const SOFTNESS = 1 / 10;
/** A smaller chance of having passed a place counts as none. */
const NEGLIGIBLE = 0.008;
/** Kernels are made for variances that double in this many steps. */
const STEPS_PER_DOUBLING = 2;
/** By this step a track strays by hundreds of reaches, and says nothing of any place. */
const LAST_STEP = 54;
export const BINS = 512;

/** Each table has `BINS` values, for equal steps of the squared distance up to `range`. */
export interface Kernel {
  readonly range: number;
  /** The chance that a track which runs by at this distance comes within reach. */
  readonly passes: Float32Array;
  /** The chance that it is within reach at this very moment. */
  readonly inside: Float32Array;
}

export class Kernels {
  /** The variance that is left where a track does not stray at all. */
  private readonly least: number;
  private readonly made: Kernel[] = [];
  private readonly ranges: number[] = [];

  constructor(
    readonly reach: number,
    error: number,
  ) {
    this.least = error ** 2 + (SOFTNESS * reach) ** 2;
  }

  /** For a moment at which the track strays with this variance. */
  of(variance: number): Kernel {
    const step = this.stepOf(variance);
    return (this.made[step] ??= this.make(step, BINS));
  }

  /** The greatest range for this variance or less. A very wide kernel is negligible everywhere. */
  rangeUpTo(variance: number): number {
    const { ranges } = this;
    const step = this.stepOf(variance);
    while (ranges.length <= step)
      ranges.push(Math.max(ranges.at(-1) ?? 0, this.make(ranges.length, 0).range));
    return ranges[step];
  }

  private stepOf(variance: number): number {
    const step = Math.round(STEPS_PER_DOUBLING * Math.log2(1 + (4 * variance) / this.least));
    return Math.min(step, LAST_STEP);
  }

  /** @param bins With none, it is only a range, which is far quicker to make. */
  private make(step: number, bins: number): Kernel {
    const { reach, least } = this;
    const variance = ((2 ** (step / STEPS_PER_DOUBLING) - 1) * least) / 4;
    // The two together have the variance that was measured.
    const usual = variance / (1 - DETOURS.share + DETOURS.share * DETOURS.width ** 2);
    const [near, wide] = [1, DETOURS.width].map((width) => Math.sqrt(least + width ** 2 * usual));
    const mixed = (chance: (spread: number) => number): number =>
      (1 - DETOURS.share) * chance(near) + DETOURS.share * chance(wide);
    const strip = (distance: number, spread: number): number =>
      normalBelow((reach - distance) / spread) - normalBelow((-reach - distance) / spread);
    // Exact at the middle, and at any distance once the spread is much more than the reach.
    const disc = (distance: number, spread: number): number =>
      (strip(distance, spread) / strip(0, spread) || 0) * -Math.expm1(-0.5 * (reach / spread) ** 2);

    let range = reach;
    while (mixed((spread) => strip(range, spread)) > NEGLIGIBLE) range *= 1.05;
    const tableOf = (chance: typeof strip): Float32Array =>
      Float32Array.from({ length: bins }, (_, bin) => {
        const distance = range * Math.sqrt((bin + 0.5) / BINS);
        return Math.min(
          1 - 1e-6,
          mixed((spread) => chance(distance, spread)),
        );
      });
    return { range, passes: tableOf(strip), inside: tableOf(disc) };
  }
}

/** The standard normal distribution, to within 0.0002. */
function normalBelow(z: number): number {
  return 1 / (1 + Math.exp(-1.5976 * z - 0.070566 * z ** 3));
}

import { roundingError } from '@tmtb/geom/internal';
import type { Design } from './design.js';
import type { Nest } from './kept-circles.js';
import type { Score } from './score.js';

/**
 * The log likelihood ratio of a circle's cases against those that its tracks' own strata lead one
 * to expect. Each group counts as one witness. It sums O ln(O / E) over the cases and the controls,
 * inside and outside, so with one stratum and no groups it is Kulldorff's.
 *
 * Taking a control out of a circle never lowers the score. The bounds below rest on that.
 */
export class AdjustedScore implements Score {
  readonly countsAlike = false;
  readonly tolerance: number;
  readonly weights: Float64Array;
  readonly expected: Float64Array;
  /** The weights of all cases and of all controls, which no shuffle changes. */
  private readonly cases: number;
  private readonly controls: number;
  /** For each track, the most that it adds to the term of the cases inside. */
  private readonly gains: Float64Array;
  private readonly needed: Int32Array;

  constructor({ weights, chances }: Pick<Design, 'weights' | 'chances'>) {
    const all = weights.reduce((a, b) => a + b);
    this.weights = weights;
    this.expected = weights.map((weight, track) => weight * chances[track]);
    this.gains = weights.map((weight, track) => weight && -weight * Math.log(chances[track]));
    this.cases = this.expected.reduce((a, b) => a + b);
    this.controls = all - this.cases;
    // Sums of fractions round differently in each order.
    this.tolerance = roundingError(weights.length * (1 + all) * Math.log(2 + weights.length));
    this.needed = new Int32Array(weights.length + 1).fill(1);
  }

  of(cases: number, tracks: number, expected: number): number {
    const excess = cases - expected;
    if (excess <= this.tolerance) return 0;
    const [controls, casesOutside] = [tracks - cases, this.cases - cases];
    const controlsOutside = this.controls - controls;
    return (
      term(cases, expected) +
      term(controls, controls + excess) +
      term(casesOutside, casesOutside + excess) +
      term(controlsOutside, controlsOutside - excess)
    );
  }

  atMost(cases: Int32Array, count: number): number {
    let [gain, excess] = [0, 0];
    for (let i = 0; i < count; i++) {
      gain += this.gains[cases[i]];
      excess += this.weights[cases[i]] - this.expected[cases[i]];
    }
    return this.bound(gain, excess);
  }

  fewestCases(score: number): number {
    const [gain, excess] = [this.gains, this.weights].map((all) =>
      all.reduce((a, b) => Math.max(a, b)),
    );
    let cases = 1;
    while (cases < this.gains.length && this.bound(cases * gain, cases * excess) < score) cases++;
    return cases;
  }

  casesNeeded(score: number, { tracks, count }: Nest): Int32Array {
    const { weights, needed } = this;
    let heaviest = 0;
    for (let i = 0; i < count; i++) heaviest = Math.max(heaviest, weights[tracks[i]]);
    for (let i = 0, weight = 0, expected = 0; i < count; i++) {
      weight += weights[tracks[i]];
      expected += this.expected[tracks[i]];
      // So many cases weigh at most this. If that falls short here, it does in every larger circle.
      const cases = Math.min(needed[i] * heaviest, this.cases);
      needed[i + 1] = needed[i] + +(cases <= weight && this.of(cases, weight, expected) < score);
    }
    return needed;
  }

  /** For a circle of cases alone. The log sum inequality bounds its first term, and the next two are at most 0. */
  private bound(gain: number, excess: number): number {
    const { controls, tolerance } = this;
    return excess + tolerance < controls
      ? gain + term(controls, controls - excess) + tolerance
      : Infinity;
  }
}

/** Rounding may leave either a little off 0. */
function term(observed: number, expected: number): number {
  return observed > 0 && expected > 0 ? observed * Math.log(observed / expected) : 0;
}

import { roundingError } from '@tmtb/geom/internal';
import type { Nest } from './kept-circles.js';

/** How surely a circle holds more than its share of the cases. With no excess, it scores 0. */
export interface Score {
  /** Scores that differ by no more than this are tied. */
  readonly tolerance: number;
  /** For each track: how much it counts, and how much of that chance would make a case. */
  readonly weights: Float64Array;
  readonly expected: Float64Array;
  /** Whether `atMost` depends only on the number of cases. */
  readonly countsAlike: boolean;
  /** For a circle, from the weight of its cases, and its tracks' sums of those two. */
  of(cases: number, tracks: number, expected: number): number;
  /** No circle scores higher whose cases are among the first `count` of these tracks. */
  atMost(cases: Int32Array, count: number): number;
  /** No circle with fewer cases reaches this score. */
  fewestCases(score: number): number;
  /**
   * For each number of a nest's first tracks, at most the fewest cases among them that reach a score
   * above 0. It starts at 1, and rises by 0 or 1 at each step. It is valid until the next call.
   */
  casesNeeded(score: number, nest: Nest): Int32Array;
}

/** Kulldorff's Bernoulli log likelihood ratio. */
export class PlainScore implements Score {
  readonly countsAlike = true;
  readonly tolerance: number;
  readonly weights: Float64Array;
  readonly expected: Float64Array;
  private needed = { score: NaN, cases: new Int32Array(0) };
  /** n ln n, for each count. */
  private readonly terms: Float64Array;
  private readonly ofNoCircle: number;

  constructor(
    private readonly cases: number,
    private readonly tracks: number,
  ) {
    this.weights = new Float64Array(tracks).fill(1);
    this.expected = new Float64Array(tracks).fill(cases / tracks);
    this.terms = Float64Array.from({ length: tracks + 1 }, (_, n) => n && n * Math.log(n));
    this.ofNoCircle = this.logLikelihood(cases, tracks);
    this.tolerance = roundingError(this.terms[tracks]);
  }

  of(cases: number, tracks: number): number {
    if (cases * this.tracks <= tracks * this.cases) return 0;
    const outside = this.logLikelihood(this.cases - cases, this.tracks - tracks);
    return this.logLikelihood(cases, tracks) + outside - this.ofNoCircle;
  }

  atMost(_cases: Int32Array, count: number): number {
    return this.of(count, count);
  }

  fewestCases(score: number): number {
    return this.casesNeeded(score).findIndex((cases, tracks) => cases <= tracks);
  }

  /** It is the same for every nest. It rises by one at most, since one more case never lowers a score. */
  casesNeeded(score: number): Int32Array {
    if (score === this.needed.score) return this.needed.cases;
    const needed = new Int32Array(this.tracks + 1).fill(1);
    for (let tracks = 1; tracks <= this.tracks; tracks++) {
      const cases = needed[tracks - 1];
      needed[tracks] = cases + +(cases <= this.cases && this.of(cases, tracks) < score);
    }
    this.needed = { score, cases: needed };
    return needed;
  }

  private logLikelihood(cases: number, tracks: number): number {
    return this.terms[cases] + this.terms[tracks - cases] - this.terms[tracks];
  }
}

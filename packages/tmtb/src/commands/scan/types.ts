// What a scan takes and returns. These types are promised, so they may only grow.
import type { Ball } from '@tmtb/geom';
import type { CircleOptions, ScanProgress } from '@tmtb/scan';
import type { StudyOptions } from '../../study/options.js';
import type { GeoJsonOptions, SolveOptions, TrimOptions } from '../../options/types.js';

/** How the tracks are understood, which circles are tried, and how the best are tested. */
export interface ScanOptions
  extends
    CircleOptions,
    TrimOptions,
    Omit<GeoJsonOptions, 'where'>,
    Pick<SolveOptions, 'geographic' | 'stay' | 'at' | 'avoid' | 'within'> {}

export interface ScanOptions extends StudyOptions {}

/** How many of the cases, or of the controls, a circle holds. */
export interface GroupCount {
  readonly tracks: number;
  readonly inside: number;
  /** The ids of those inside. A track with no id goes by its position in its own group. */
  readonly ids: string[];
}

/** A circle that holds more than its share of the cases. */
export interface ScanSite {
  readonly center: number[];
  /** The smallest radius about `center` that touches all the tracks inside. */
  readonly radius: number;
  /** With `at`, the name of the place, if it has one. */
  readonly name?: string;
  /** Kulldorff's Bernoulli log likelihood ratio, adjusted for any groups and strata. It is 0 if there is no excess of cases. */
  readonly score: number;
  /** How often some circle scores as high when the labels are shuffled. The true labels count as one try. */
  readonly p: number;
  readonly cases: GroupCount;
  readonly controls: GroupCount;
  /** The share of cases among the tracks inside, over that outside. Null if no case is outside. */
  readonly riskRatio: number | null;
  /** The same for the odds of being a case. Null also if no control is inside. */
  readonly oddsRatio: number | null;
  /** With `strata`: the Mantel-Haenszel odds ratio, which compares only within them. */
  readonly adjustedOddsRatio?: number | null;
  /** The smallest allowed ball that touches the cases inside. */
  readonly ball: Ball;
}

/** The best circle, and how it was tested. */
export interface Scan extends ScanSite {
  readonly reach: number;
  /** How many labellings were tried. */
  readonly permutations: number;
  /** Whether every possible labelling was tried, so that the seed makes no difference. */
  readonly exact: boolean;
  /** The smallest p-value that so many labellings allow. */
  readonly leastP: number;
  /** The stage in which the scan was stopped, if it was. Only finished shuffles count in `p`. */
  readonly stopped?: ScanProgress['stage'];
  /** Other circles that score as high, and lie over twice the reach away. There may be more. */
  readonly ties?: { readonly center: number[]; readonly radius: number }[];
  /** With `sites`: this circle, and then the best that overlap no earlier one. */
  readonly sites?: ScanSite[];
  readonly unit: 'm' | 'input';
  /** The tracks and fixes of both groups that were used, and what was left out. */
  readonly input: {
    readonly tracks: number;
    readonly fixes: number;
    readonly dropped: Record<string, number>;
    readonly emptied: string[];
  };
  readonly warnings: string[];
}

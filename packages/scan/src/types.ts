// What a scan takes and returns. These types are promised, so they may only grow.

/** How far a scan has come. */
export interface ScanProgress {
  /** It finds each site in turn, and then tests them all, with a batch of shuffles at a time. */
  readonly stage: 'sites' | 'shuffles';
  /** The estimated share of that search that is done. It ends early if it can rule out the rest. */
  readonly done: number;
}

/** Which circles are tried, and how the best are tested. */
export interface CircleOptions {
  /** The largest radius. */
  readonly reach: number;
  /** How many times the labels are shuffled. By default 999. */
  readonly permutations?: number;
  /** A whole number that picks the shuffles. By default 1. */
  readonly seed?: number;
  /** How many circles to find, none of which overlaps a better one. By default 1. */
  readonly sites?: number;
  /** Seconds after which to stop, with the best circle so far and the shuffles that were finished. */
  readonly timeLimit?: number;
  /** Asked often. Once it returns true, the scan stops as at its time limit. */
  readonly shouldStop?: () => boolean;
  /** Called often while the scan runs. */
  readonly onProgress?: (progress: ScanProgress) => void;
}

/** A circle with more than its share of the cases. */
export interface ScoredCircle {
  readonly center: number[];
  /** The measured distance to the farthest track inside. */
  readonly radius: number;
  /** The Bernoulli log likelihood ratio. */
  readonly score: number;
  /** How often some circle scores as high when the labels are shuffled. The true labels count as one try. */
  readonly p: number;
  /** The positions of the tracks that it touches, in rising order. */
  readonly inside: number[];
}

/** The best circles, and what they were tested against. */
export interface ScannedCircles {
  /** Best first. There is none if no case comes within reach of an allowed centre. */
  readonly circles: ScoredCircle[];
  /** Circles that score as high as the best, and lie over twice the reach from it. There may be more. */
  readonly ties?: ScoredCircle[];
  /** How many labellings were tried. */
  readonly permutations: number;
  /** Whether every possible labelling was tried. */
  readonly exact: boolean;
  /** The smallest p-value that so many labellings allow. */
  readonly leastP: number;
  /** The stage in which the scan was stopped, if it was. */
  readonly stopped?: ScanProgress['stage'];
}

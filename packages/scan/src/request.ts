import type { Point } from '@tmtb/geom';
import type { Places } from '@tmtb/search/internal';
import type { Design } from './design.js';
import type { CircleOptions } from './types.js';

/** The least radius at which a track counts. That changes no faster than the centre moves. */
export interface Exposure {
  /** Radii that differ by less than this need not be told apart. */
  readonly tolerance: number;
  /** Plain data, from which another thread makes its own. */
  readonly recipe?: unknown;
  /** Selects a track, for circles that lie inside this one. Returns false if it counts in none. */
  focus(track: number, center: Point, radius: number): boolean;
  /** For that track, and too large by `error` at most. Past `tooFar`, any larger number will do. */
  radiusAbout(center: Point, tooFar: number, error?: number): number;
}

/** All that the family of circles depends on, beside the tracks. */
export interface LatticeRequest extends Pick<CircleOptions, 'reach'>, Places {
  /** The only centres to try. */
  readonly at?: readonly Point[];
  /** What it takes to be inside a circle, if touching is not enough. */
  readonly exposure?: Exposure;
}

export interface ScanRequest
  extends Omit<CircleOptions, 'timeLimit' | 'shouldStop'>, LatticeRequest {
  /** The groups and strata, if there are any. */
  readonly design?: Design;
  /** For messages. */
  readonly unit?: 'm' | 'input';
}

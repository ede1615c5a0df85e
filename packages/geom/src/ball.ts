import type { Point } from './track-set.js';

/** A ball that touches every track, and how far from the smallest it can be. */
export interface Ball {
  readonly center: number[];
  /** The measured distance from `center` to the farthest track. */
  readonly radius: number;
  /** A radius that no ball can beat. */
  readonly lowerBound: number;
  /** Whether `lowerBound` meets `radius`, so that no ball is smaller. */
  readonly proven: boolean;
}

/** A ball from a measured radius and a bound, which proves it if they are within `tolerance`. */
export function ballOf(center: Point, radius: number, bound: number, tolerance: number): Ball {
  const lowerBound = Math.min(bound, radius);
  return { center: [...center], radius, lowerBound, proven: radius - lowerBound <= tolerance };
}

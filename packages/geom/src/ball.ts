import type { Ball, Point } from '@tmtb/core';

export type { Ball };

/** A ball from a measured radius and a bound, which proves it if they are within `tolerance`. */
export function ballOf(center: Point, radius: number, bound: number, tolerance: number): Ball {
  const lowerBound = Math.min(bound, radius);
  return { center: [...center], radius, lowerBound, proven: radius - lowerBound <= tolerance };
}

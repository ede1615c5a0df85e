import { euclideanTolerance } from '@tmtb/geom/internal';

/**
 * A ball that misses an input by less than this counts as touching it. Without it, inputs that
 * are tied but for rounding would take turns in the basis for ever.
 */
export function slackFor(radius: number, largestCoordinate: number): number {
  return euclideanTolerance(radius, largestCoordinate) / 16;
}

import type { Ball, Point } from '@tmtb/geom';
import type { Bits } from '../sets/bits.js';

/** Where new sites may stand: anywhere in a region, or at listed points. */
export interface Ground {
  /** The smallest ball that touches these tracks, if it is smaller than `ceiling`. */
  smallestBall(
    tracks: readonly number[],
    ceiling: number,
  ): Pick<Ball, 'center' | 'radius'> | undefined;
  /** @param limit A place serves the tracks within this, which is the reach and its tolerance. */
  scout(limit: number): Scout;
}

/** Finds places for one reach. */
export interface Scout {
  /** A place that serves a track. Along a sliver between two boundaries, a search may not settle whether there is one. */
  placeFor(track: number): Point | 'none' | 'unsettled';
  /** Gives the collector places, until none is left whose tracks it wants. */
  survey(demand: Demand, collector: Collector): void;
}

/** Tracks, and what it is worth to serve each. Sets of them hold positions in this list. */
export interface Demand {
  readonly tracks: readonly number[];
  readonly weights: readonly number[];
}

export interface Collector {
  /** Whether it can do without places that only a close look would find. */
  readonly rough?: boolean;
  /** If it does not want a set, it must not want any part of that set either. */
  wants(bits: Bits, weight: number): boolean;
  /** The bits are only lent. */
  take(center: Point, bits: Bits, weight: number): void;
  /** The places that follow are about a reach or more from those before. */
  moveOn?(): void;
}

export function weightOf({ weights }: Demand, members: readonly number[]): number {
  return members.reduce((sum, member) => sum + weights[member], 0);
}

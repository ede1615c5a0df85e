import type { Capsules } from './capsules.js';

/** A box of centres, in the tracks' own coordinates. */
export interface Extent {
  readonly middle: ArrayLike<number>;
  /** Half its side, along each axis. */
  readonly half: ArrayLike<number>;
}

/**
 * A space's points are embedded in flat space, as the Earth's are in three dimensions. A chord is the
 * straight distance between two embedded points. This says how chords compare with true distances.
 */
export interface Gauge {
  /** Writes where a point of the space is embedded. */
  embed(point: ArrayLike<number>, into: Float64Array): void;
  /** The greatest length of one unit of a coordinate, anywhere in a box. */
  unitLength(axis: number, box: Extent): number;
  /** Points within this distance are joined by a chord no longer than the result. */
  longestChord(distance: number): number;
  /** Points that a chord no longer than the result joins are within this distance. */
  shortestChord(distance: number): number;
  /** Points that a chord this long joins are at least the result apart. */
  shortestDistance(chord: number): number;
  /** Likewise, they are at most this far apart. */
  longestDistance(chord: number): number;
}

/** Tracks as capsules that can be opened into finer ones. */
export interface Outliner {
  /** Adds a few capsules that together are the whole track. */
  outline(track: number, into: Capsules): void;
  /** Adds thinner capsules that together are the one at `at`, which must have some thickness. */
  open(list: Capsules, at: number, into: Capsules): void;
}

export const STRAIGHT: Gauge = {
  embed: (point, into) => into.set(point),
  unitLength: () => 1,
  longestChord: (distance) => distance,
  shortestChord: (distance) => distance,
  shortestDistance: (chord) => chord,
  longestDistance: (chord) => chord,
};

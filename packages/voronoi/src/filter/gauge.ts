/**
 * The relative error that the filter allows in every term. It covers that of its coordinates, which
 * for y is relative to y and for x relative to both, and a few operations on them.
 */
export const DOUBT = 2 ** -32;

/**
 * Bounds in doubles on the level at which the discs of a window first meet something. Each bound is
 * a straight line over the window, given by its values at the two ends, so that one which is beyond
 * another at both ends is so throughout. The level is any that grows with the radius.
 */
export abstract class Gauge {
  /** The level of discs that are infinitely large. */
  abstract readonly horizon: number;
  /** The last reading: a line below the level, and for a segment also one above it. */
  readonly bounds = new Float64Array(4);

  abstract aim(from: number, to: number): void;

  /** @param ends From `at`, x and y of one end and then of the other. */
  abstract readSegment(ends: Float64Array, at: number): void;

  abstract readDisc(x: number, y: number, radius: number): void;
}

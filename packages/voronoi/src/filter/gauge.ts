/**
 * The relative error that the filter allows in every term. It covers that of its coordinates, which
 * for y is relative to y and for x relative to both, and a few operations on them.
 */
export const DOUBT = 2 ** -32;

/**
 * Bounds in doubles on the level at which the discs of a window first meet something. Each bound is
 * a straight line over the window, given by its values at the two ends, so that one which is beyond
 * another at both ends is so throughout. The level is any that grows with the radius.
 *
 * A segment is read from `ends`, where x and y of one end and then of the other start at `at`. One
 * that passes through a point where the discs touch has no bound below, so that ties are kept.
 */
export interface Gauge {
  /** The level of discs that are infinitely large. */
  readonly horizon: number;
  /** The last bound. */
  readonly line: Float64Array;
  aim(from: number, to: number): void;
  belowSegment(ends: Float64Array, at: number): void;
  aboveSegment(ends: Float64Array, at: number): void;
  belowDisc(x: number, y: number, radius: number): void;
}

/**
 * The relative error that the filter allows in every term. It covers that of its coordinates, which
 * for y is relative to y and for x relative to both, and a few operations on them.
 */
export const DOUBT = 2 ** -32;

/** A segment with less slope than this is flat. */
const FLAT = 2 ** -16;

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
  /**
   * Puts in `discs` the x, y and radius of the discs at the two ends of a line. Their convex hull
   * holds every disc below that line.
   */
  discsAt(first: number, second: number, discs: Float64Array): void;
}

// For a segment that is all but on the x-axis, the doubt in x outweighs its height. So the gauges
// fix an x exactly, and take the segment's point there, whose only doubt is in y.

/** Whether a segment is flat, and has a point whose x is `offset` past that of its first end. */
export function isSurelyOver(offset: number, dx: number, dy: number, blurX: number): boolean {
  const run = Math.abs(dx);
  return Math.abs(dy) < FLAT * run && Math.abs(2 * offset - dx) < run - 8 * blurX;
}

/** The doubt in the height of that point. */
export function blurAbove(dx: number, dy: number, blurX: number, blurY: number): number {
  return 2 * blurY + 4 * blurX * Math.abs(dy / dx);
}

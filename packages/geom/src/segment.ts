import type { Point } from './track-set.js';
import { distance, interpolate } from './vector.js';

/** A straight segment. Its ends may coincide. */
export interface Segment {
  readonly from: Point;
  readonly to: Point;
}

/** How far along `segment`, from 0 to 1, it comes nearest to `point`. */
export function nearestFraction({ from, to }: Segment, point: Point): number {
  let along = 0;
  let lengthSquared = 0;
  for (let axis = 0; axis < point.length; axis++) {
    const step = to[axis] - from[axis];
    along += step * (point[axis] - from[axis]);
    lengthSquared += step * step;
  }
  return along <= 0 ? 0 : along >= lengthSquared ? 1 : along / lengthSquared;
}

/**
 * The nearest number from 0 to 1, up to rounding. It has no branch to mispredict, which matters
 * in a loop over tangled segments.
 */
export function clampFraction(fraction: number): number {
  return (Math.abs(fraction) - Math.abs(fraction - 1) + 1) * 0.5;
}

export function distanceToSegment(segment: Segment, point: Point): number {
  const { from, to } = segment;
  const fraction = nearestFraction(segment, point);
  let squared = 0;
  for (let axis = 0; axis < point.length; axis++) {
    squared += (from[axis] - point[axis] + fraction * (to[axis] - from[axis])) ** 2;
  }
  return Math.sqrt(squared);
}

/** The same, squared, for the segment between two positions of a buffer. It allocates nothing. */
export function squaredDistanceToSegment(
  coords: Float64Array,
  from: number,
  to: number,
  point: Point,
): number {
  let along = 0;
  let lengthSquared = 0;
  for (let axis = 0; axis < point.length; axis++) {
    const step = coords[to + axis] - coords[from + axis];
    along += step * (point[axis] - coords[from + axis]);
    lengthSquared += step * step;
  }
  const fraction = along <= 0 ? 0 : along >= lengthSquared ? 1 : along / lengthSquared;
  let squared = 0;
  for (let axis = 0; axis < point.length; axis++) {
    const start = coords[from + axis];
    squared += (point[axis] - start - fraction * (coords[to + axis] - start)) ** 2;
  }
  return squared;
}

/** The stretch of a segment that is its nearest to some point within `range` of the origin. */
export function clipToRange(segment: Segment, range: number): Segment {
  const { from, to } = segment;
  const length = distance(from, to);
  if (length <= range) return segment;
  // The nearest point of a segment moves no faster than the point that it is nearest to.
  const foot = nearestFraction(
    segment,
    from.map(() => 0),
  );
  return {
    from: interpolate(from, to, Math.max(0, foot - range / length)),
    to: interpolate(from, to, Math.min(1, foot + range / length)),
  };
}

export function lengthOf({ from, to }: Segment): number {
  return distance(from, to);
}

/** In the plane, positive if `point` is to the left of the segment's line. */
export function sideOf({ from, to }: Segment, point: Point): number {
  return (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0]);
}

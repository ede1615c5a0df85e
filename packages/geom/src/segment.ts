import type { Point } from './track-set.js';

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

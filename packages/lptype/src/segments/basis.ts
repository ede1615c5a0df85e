import { distanceToSegment, roundingError, type Point, type Segment } from '@tmtb/geom/internal';

/** A few segments and the smallest ball that touches them. */
export interface Basis<S extends Segment = Segment> {
  readonly segments: readonly S[];
  readonly center: Point;
  readonly radius: number;
  /** Proven apart from the way that `center` was found, so that it holds even if that failed. */
  readonly lowerBound: number;
}

export function basisOf<S extends Segment>(segment: S): Basis<S> {
  const { from, to } = segment;
  const center = precedes(to, from, noiseOf([segment])) ? to : from;
  return { segments: [segment], center, radius: 0, lowerBound: 0 };
}

/** The distance from `center` to the farthest of `segments`. */
export function radiusAt(center: Point, segments: readonly Segment[]): number {
  let radius = 0;
  for (const segment of segments) radius = Math.max(radius, distanceToSegment(segment, center));
  return radius;
}

/** Lengths computed from these segments that differ by less than this count as equal. */
export function noiseOf(segments: readonly Segment[]): number {
  return roundingError(magnitudeOf(segments));
}

export function magnitudeOf(segments: readonly Segment[]): number {
  let largest = 0;
  for (const { from, to } of segments) {
    for (let axis = 0; axis < from.length; axis++) {
      largest = Math.max(largest, Math.abs(from[axis]), Math.abs(to[axis]));
    }
  }
  return largest;
}

/** Lexicographic order, blind to differences up to `noise`. */
export function precedes(a: Point, b: Point, noise: number): boolean {
  for (let axis = 0; axis < a.length; axis++) {
    if (Math.abs(a[axis] - b[axis]) > noise) return a[axis] < b[axis];
  }
  return false;
}

/**
 * Keeps the best of the centres that it is shown: the least radius, then the least centre.
 * Radius alone is not an LP-type objective, since parallel segments have many best centres.
 */
export class Contest {
  center: Point = [];
  radius = Infinity;

  constructor(private readonly noise: number) {}

  enter(center: Point, radius: number): void {
    const tied = Math.abs(radius - this.radius) <= this.noise;
    if (tied ? precedes(center, this.center, this.noise) : radius < this.radius) {
      this.center = center;
      this.radius = radius;
    }
  }
}

import {
  interpolate,
  lengthOf,
  sideOf,
  type Box,
  type Point,
  type Segment,
} from '@tmtb/geom/internal';

/** The stretch of a segment inside a box, if any. `first` and `last` can extend it to a line. */
export function clipToBox(
  { from, to }: Segment,
  box: Box,
  first = 0,
  last = 1,
): Segment | undefined {
  for (let axis = 0; axis < 2; axis++) {
    const step = to[axis] - from[axis];
    const [low, high] = [box[axis] - from[axis], box[axis + 2] - from[axis]];
    if (step === 0) {
      if (low > 0 || high < 0) return undefined;
      continue;
    }
    first = Math.max(first, Math.min(low / step, high / step));
    last = Math.min(last, Math.max(low / step, high / step));
  }
  if (first > last) return undefined;
  return { from: interpolate(from, to, first), to: interpolate(from, to, last) };
}

export function cornersOf([west, south, east, north]: Box): Point[] {
  // prettier-ignore
  return [[west, south], [east, south], [east, north], [west, north]];
}

/** How far a point is to the left of the line through a segment. */
export function leftOf(segment: Segment, point: Point): number {
  return sideOf(segment, point) / lengthOf(segment);
}

/** The part of a convex ring that is at least `margin` to the left of a line. */
export function clipToLeft(ring: readonly Point[], line: Segment, margin: number): Point[] {
  const depths = ring.map((corner) => leftOf(line, corner) - margin);
  return ring.flatMap((corner, i) => {
    const next = (i + 1) % ring.length;
    const kept = depths[i] > 0 ? [corner] : [];
    if (depths[i] > 0 === depths[next] > 0) return kept;
    return [...kept, interpolate(corner, ring[next], depths[i] / (depths[i] - depths[next]))];
  });
}

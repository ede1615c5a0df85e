import { distanceToSegment, type Segment } from '@tmtb/geom/internal';

/** The distance between two segments of the plane that clearly do not cross; otherwise 0. */
export function gapAtLeast(a: Segment, b: Segment): number {
  if (a.from.length !== 2 || !(isOnOneSide(a, b) || isOnOneSide(b, a))) return 0;
  return Math.min(
    distanceToSegment(a, b.from),
    distanceToSegment(a, b.to),
    distanceToSegment(b, a.from),
    distanceToSegment(b, a.to),
  );
}

function isOnOneSide({ from, to }: Segment, line: Segment): boolean {
  const x = line.to[0] - line.from[0];
  const y = line.to[1] - line.from[1];
  const before = x * (from[1] - line.from[1]) - y * (from[0] - line.from[0]);
  const after = x * (to[1] - line.from[1]) - y * (to[0] - line.from[0]);
  return before * after > 0;
}

import { distanceToSegment, sideOf, type Segment } from '@tmtb/geom/internal';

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
  return sideOf(line, from) * sideOf(line, to) > 0;
}

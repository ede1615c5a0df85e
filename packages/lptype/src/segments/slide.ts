import {
  add,
  distance,
  distanceToSegment,
  dot,
  lengthOf,
  norm,
  scale,
  subtract,
  type Point,
  type Segment,
} from '@tmtb/geom/internal';
import { slackFor } from '../slack.js';
import { magnitudeOf, noiseOf, precedes, radiusAt } from './basis.js';

const BISECTIONS = 60;
/** The sine of an angle at which two segments plainly are not parallel. */
const OBLIQUE = 1e-3;

/**
 * From the midst of the best centres to the lexicographically least. There is more than one only
 * if every binding segment runs the same way, and then they form a stretch of a line that way.
 */
export function slideToLeast(center: Point, segments: readonly Segment[]): Point {
  const radius = radiusAt(center, segments);
  const slack = slackFor(radius, magnitudeOf(segments));
  const binds = (segment: Segment): boolean => distanceToSegment(segment, center) >= radius - slack;
  const binding = segments.filter(binds);

  const { from, to } = binding.reduce((a, b) => (lengthOf(b) > lengthOf(a) ? b : a));
  const back = precedes(from, to, noiseOf(segments)) ? subtract(from, to) : subtract(to, from);
  const way = scale(back, 1 / norm(back));
  if (!binding.every((segment) => strayFrom(way, segment) <= slack)) return center;

  let room = Infinity;
  for (const segment of binding) {
    const ends = [segment.from, segment.to].map((end) => dot(subtract(end, center), way));
    room = Math.min(room, Math.max(0, ...ends));
  }
  const at = (length: number): Point => add(center, scale(way, length));
  const others = segments.filter((segment) => !binds(segment));
  return at(lastTrue((length) => radiusAt(at(length), others) <= radius, room));
}

/** Whether the segments of a basis might leave its centre free to slide. */
export function mayBeTied(segments: readonly Segment[]): boolean {
  const nearlyParallel = (a: Segment, b: Segment): boolean =>
    strayFrom(scale(subtract(a.to, a.from), 1 / lengthOf(a)), b) < OBLIQUE * lengthOf(b);
  return (
    segments.length === 1 ||
    segments.some((a, i) => segments.slice(0, i).some((b) => nearlyParallel(a, b)))
  );
}

/** The greatest length up to `limit` for which a test holds that holds from 0 up to some length. */
function lastTrue(holds: (length: number) => boolean, limit: number): number {
  if (holds(limit)) return limit;
  let [low, high] = [0, limit];
  for (let i = 0; i < BISECTIONS; i++) {
    const middle = (low + high) / 2;
    if (holds(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** How far a segment moves sideways from the direction `way`. NaN if there is no direction. */
function strayFrom(way: Point, { from, to }: Segment): number {
  const step = subtract(to, from);
  return distance(step, scale(way, dot(step, way)));
}

import {
  distance,
  dot,
  interpolate,
  norm,
  roundingError,
  subtract,
  type Point,
} from '@tmtb/geom/internal';
import { Backoff } from './backoff.js';
import type { Block } from './block.js';
import type { Candidates } from './candidates.js';
import type { Timetable } from './timetable.js';

/** The work grows as the square of the legs, so with more than these no bound is sought. */
const MOST_LEGS = 12;

/** The part of one leg that a visit covers. Each pair is its start and its end. */
interface Piece {
  readonly block: Block;
  readonly leg: number;
  /** Embedded, on the leg's chord. */
  readonly points: readonly Point[];
  readonly times: readonly number[];
  readonly length: number;
  /** No smaller than either time, whatever its sign. */
  readonly magnitude: number;
}

/**
 * Bounds the radius of a meeting by how near each two tracks come within one span.
 *
 * Where two tracks set the radius, it hardly grows for metres around the best centre, and boxes
 * alone would have to tile all of that at the size of the tolerance.
 */
export class PairBound {
  private readonly backoff = new Backoff();

  constructor(private readonly timetable: Timetable) {}

  /**
   * A radius below which no ball has `needed` tracks meet by the visits of the latest test.
   *
   * @param useful It may return 0 for a bound below this, and after such bounds it often does not look.
   */
  ofLatestTest(needed: number, useful: number): number {
    const { timetable, backoff } = this;
    const { span, visits } = timetable;
    if (span === undefined || needed < 2 || visits.stretches.legs > MOST_LEGS) return 0;
    if (!backoff.isDue()) return 0;
    const bound = boundOf(timetable, needed, span, useful);
    backoff.record(bound >= useful);
    return bound;
  }
}

function boundOf(timetable: Timetable, needed: number, span: number, useful: number): number {
  const { visits } = timetable;
  const pieces = Array.from({ length: visits.count }, (_, i) => piecesOf(timetable, visits, i));
  const radii = pieces.map((): number[] => []);
  for (let i = 0; i < pieces.length; i++) {
    for (let j = 0; j < i; j++) {
      let radius = Infinity;
      for (const a of pieces[i])
        for (const b of pieces[j]) radius = Math.min(radius, radiusFor(a, b, span, useful));
      radii[i].push(radius);
      radii[j].push(radius);
    }
  }
  // Each of `needed` tracks must meet all the others of them.
  const ofEach = radii.map((own) => leastBut(own, needed - 2));
  return leastBut(ofEach, needed - 1);
}

function leastBut(values: number[], lesser: number): number {
  return Float64Array.from(values).sort()[lesser];
}

function piecesOf(timetable: Timetable, visits: Candidates, i: number): Piece[] {
  const { stretches } = visits;
  const path = timetable.pathOf(visits.tracks[i]);
  const pieces: Piece[] = [];
  for (let j = visits.starts[i]; j < visits.ends[i]; j++) {
    const [first, last] = [stretches.firstLeg(j), stretches.lastLeg(j)];
    for (let leg = first; leg <= last; leg++) {
      const [block, next] = [path.blockOf(leg), path.isLeg(leg) ? leg + 1 : leg];
      const [start, end] = [block.pointOf(leg), block.pointOf(next)];
      const [begins, ends] = [timetable.timeOf(leg), timetable.timeOf(next)];
      const fractions = [
        leg === first ? stretches.firstFraction(j) : 0,
        leg === last ? stretches.lastFraction(j) : 1,
      ];
      const points = fractions.map((fraction) => interpolate(start, end, fraction));
      const times = fractions.map((fraction) => begins + fraction * (ends - begins));
      const [length, magnitude] = [
        distance(points[0], points[1]),
        Math.abs(begins) + Math.abs(ends),
      ];
      pieces.push({ block, leg, points, times, length, magnitude });
    }
  }
  return pieces;
}

/** No smaller ball holds a point of each piece, at times that are within a span of each other. */
function radiusFor(a: Piece, b: Piece, span: number, useful: number): number {
  const longest = span + roundingError(a.magnitude + b.magnitude);
  if (a.times[0] - b.times[1] > longest || b.times[0] - a.times[1] > longest) return Infinity;
  if (distance(a.points[0], b.points[0]) + a.length + b.length < 2 * useful) return 0;
  // A point of each piece gives a step from one to the other, and a lag. Both are linear along the
  // pieces, so together they fill a parallelogram, of which the span leaves a convex polygon.
  const corners = [0, 1, 3, 2].map((corner) => {
    const [i, j] = [corner >> 1, corner & 1];
    return [...subtract(a.points[i], b.points[j]), a.times[i] - b.times[j]];
  });
  const steps = clip(clip(corners, 1, longest), -1, longest).map((corner) => corner.slice(0, -1));
  const half = lengthAtLeast(steps) / 2 - roundingError(norm(a.points[0]) + norm(b.points[0]));
  if (!(half > 0)) return 0;
  // Half of this would do at `half`. It at most doubles for a radius that is half as large.
  const error = a.block.misjudgementOf(a.leg, half) + b.block.misjudgementOf(b.leg, half);
  return error <= half / 2 ? half - error : 0;
}

/** The part of a convex polygon in which the last coordinate, times `sign`, is no more than `most`. */
function clip(polygon: readonly Point[], sign: number, most: number): Point[] {
  const excess = polygon.map((corner) => sign * corner[corner.length - 1] - most);
  const left: Point[] = [];
  polygon.forEach((corner, i) => {
    const next = (i + 1) % polygon.length;
    if (excess[i] <= 0) left.push(corner);
    if (excess[i] <= 0 !== excess[next] <= 0)
      left.push(interpolate(corner, polygon[next], excess[i] / (excess[i] - excess[next])));
  });
  return left;
}

/** No vector of a convex polygon is shorter: all reach this far in the direction of its rim's shortest. */
function lengthAtLeast(polygon: readonly Point[]): number {
  let shortest = polygon.at(0) ?? [];
  polygon.forEach((corner, i) => {
    const next = polygon[(i + 1) % polygon.length];
    const side = subtract(next, corner);
    const fraction = Math.min(1, Math.max(0, -dot(corner, side) / dot(side, side) || 0));
    const nearest = interpolate(corner, next, fraction);
    if (dot(nearest, nearest) < dot(shortest, shortest)) shortest = nearest;
  });
  const length = norm(shortest);
  return length > 0 ? Math.min(...polygon.map((corner) => dot(corner, shortest))) / length : 0;
}

import { dot, subtract, type Point, type Segment } from '@tmtb/geom/internal';

/** A closed stretch of a segment, as fractions of the way along it. */
export type Interval = readonly [from: number, to: number];

const NOTHING: Interval = [Infinity, -Infinity];
const EVERYTHING: Interval = [-Infinity, Infinity];

/**
 * The stretch of `segment` that is within `tau` of `other`, in closed form.
 *
 * The points within `tau` of `other` are two balls and the cylinder between them. Together those
 * are convex, so a line meets them in one interval.
 */
export function intervalWithin(
  segment: Segment,
  other: Segment,
  tau: number,
): Interval | undefined {
  const way = subtract(segment.to, segment.from);
  const offset = subtract(segment.from, other.from);
  const pieces = [
    inBall(offset, way, tau),
    inBall(subtract(segment.from, other.to), way, tau),
    inCylinder(offset, way, subtract(other.to, other.from), tau),
  ];
  const from = Math.max(0, Math.min(pieces[0][0], pieces[1][0], pieces[2][0]));
  const to = Math.min(1, Math.max(pieces[0][1], pieces[1][1], pieces[2][1]));
  return from <= to ? [from, to] : undefined;
}

/** Where `offset + t * way` is within `tau` of the origin. */
function inBall(offset: Point, way: Point, tau: number): Interval {
  const speedSquared = dot(way, way);
  const nearest = speedSquared > 0 ? -dot(offset, way) / speedSquared : 0;
  // Measured at the nearest point, since a discriminant would cancel when tau is small.
  let room = tau * tau;
  for (let axis = 0; axis < way.length; axis++) room -= (offset[axis] + nearest * way[axis]) ** 2;
  if (room < 0) return NOTHING;
  if (speedSquared === 0) return EVERYTHING;
  const half = Math.sqrt(room / speedSquared);
  return [nearest - half, nearest + half];
}

/** The same for the cylinder around `axis`. Seen along its axis, that is a ball. */
function inCylinder(offset: Point, way: Point, axis: Point, tau: number): Interval {
  const lengthSquared = dot(axis, axis);
  if (lengthSquared === 0) return NOTHING;
  const start = dot(offset, axis) / lengthSquared;
  const speed = dot(way, axis) / lengthSquared;
  const around = inBall(
    offset.map((value, i) => value - start * axis[i]),
    way.map((value, i) => value - speed * axis[i]),
    tau,
  );
  if (speed === 0) return start >= 0 && start <= 1 ? around : NOTHING;
  const [base, top] = [-start / speed, (1 - start) / speed];
  const from = Math.max(around[0], Math.min(base, top));
  const to = Math.min(around[1], Math.max(base, top));
  return from <= to ? [from, to] : NOTHING;
}

/** The same points as sorted, disjoint intervals. */
export function union(intervals: Interval[]): Interval[] {
  const merged: [number, number][] = [];
  for (const [from, to] of intervals.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}

/** Of two sorted lists of disjoint intervals. */
export function intersection(a: readonly Interval[], b: readonly Interval[]): Interval[] {
  const common: Interval[] = [];
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    const from = Math.max(a[i][0], b[j][0]);
    const to = Math.min(a[i][1], b[j][1]);
    if (from <= to) common.push([from, to]);
    if (a[i][1] < b[j][1]) i++;
    else j++;
  }
  return common;
}

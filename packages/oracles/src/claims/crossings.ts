import type { Point, Track } from '../brute-force.js';
import type { Circle } from './rules.js';

/** Curves that miss each other by less than this share of a squared radius are taken to touch. */
const GRAZE = 1e-9;

/** The two lines that run beside a segment at a distance. A segment of no length has none. */
export function linesBeside([a, b]: Track, distance: number): Track[] {
  const share = distance / Math.hypot(b[0] - a[0], b[1] - a[1]);
  if (!Number.isFinite(share)) return [];
  const [dx, dy] = [share * (a[1] - b[1]), share * (b[0] - a[0])];
  return [1, -1].map((side) => [a, b].map(([x, y]) => [x + side * dx, y + side * dy]));
}

/** A point of each curve, and every point where two cross. So each face has one on its outline. */
export function crossingsOf(circles: readonly Circle[], lines: readonly Track[]): Point[] {
  const points = lines.flat();
  circles.forEach((circle, i) => {
    points.push([circle.center[0] + circle.radius, circle.center[1]]);
    for (const line of lines) points.push(...cut(circle, line));
    for (const other of circles.slice(0, i)) points.push(...cut(circle, chordOf(circle, other)));
  });
  lines.forEach(([[x, y], [toX, toY]], i) => {
    for (const [a, b] of lines.slice(0, i)) {
      const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
      const share = ((a[0] - x) * dy - (a[1] - y) * dx) / ((toX - x) * dy - (toY - y) * dx);
      if (share >= 0 && share <= 1) points.push([x + share * (toX - x), y + share * (toY - y)]);
    }
  });
  return points;
}

function cut({ center: [x, y], radius }: Circle, [a, b]: Track): Point[] {
  const length = Math.hypot(b[0] - a[0], b[1] - a[1]);
  const [ux, uy] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
  const aside = (a[1] - y) * ux - (a[0] - x) * uy;
  const squared = radius ** 2 - aside ** 2;
  if (!(squared >= -GRAZE * radius ** 2)) return [];
  const half = Math.sqrt(Math.max(0, squared));
  return [half, -half].map((along) => [x - aside * uy + along * ux, y + aside * ux + along * uy]);
}

/** The line through the points that two circles share. */
function chordOf({ center: [x, y], radius }: Circle, other: Circle): Track {
  const [dx, dy] = [other.center[0] - x, other.center[1] - y];
  const share = 0.5 + (radius ** 2 - other.radius ** 2) / (2 * (dx ** 2 + dy ** 2));
  return [0, 1].map((side) => [x + share * dx - side * dy, y + share * dy + side * dx]);
}

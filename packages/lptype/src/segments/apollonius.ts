import type { Point, Segment } from '@tmtb/geom';

/**
 * What a circle can touch of a segment: the end at x, y, or the line through it from the side that
 * the normal faces. An end's normal is 0. Plain numbers, since a triple has 64 choices to solve.
 */
interface Feature {
  readonly x: number;
  readonly y: number;
  readonly isLine: boolean;
  readonly normalX: number;
  readonly normalY: number;
}

/** The linear equation x X + y Y + r R = constant, in a circle's centre X, Y and radius R. */
class Equation {
  x = NaN;
  y = NaN;
  r = NaN;
  constant = NaN;

  /** For a line: the centre is a radius from it. For an end: it is as far from it as from `origin`. */
  touch(feature: Feature, origin: Feature): void {
    const x = feature.x - origin.x;
    const y = feature.y - origin.y;
    const { isLine, normalX, normalY } = feature;
    this.x = isLine ? normalX : x;
    this.y = isLine ? normalY : y;
    this.r = isLine ? -1 : 0;
    this.constant = isLine ? normalX * x + normalY * y : (x * x + y * y) / 2;
  }

  dot(other: Equation): number {
    return this.x * other.x + this.y * other.y + this.r * other.r;
  }

  orthogonalize(against: Equation): void {
    const share = this.dot(against) / against.dot(against);
    this.x -= share * against.x;
    this.y -= share * against.y;
    this.r -= share * against.r;
    this.constant -= share * against.constant;
  }
}

const SCRATCH = [new Equation(), new Equation()];

/**
 * The centres of the circles that are tangent to a feature of each of three segments. Among them
 * is every point that is equally far from all three; the caller measures which.
 */
export function tangentCenters(a: Segment, b: Segment, c: Segment): Point[] {
  const centers: Point[] = [];
  const [ofB, ofC] = [featuresOf(b), featuresOf(c)];
  for (const p of featuresOf(a)) {
    for (const q of ofB) {
      for (const r of ofC) {
        if (!p.isLine) solve(p, q, r, centers);
        else if (!q.isLine) solve(q, r, p, centers);
        else solve(r, p, q, centers);
      }
    }
  }
  return centers;
}

function featuresOf({ from, to }: Segment): Feature[] {
  const length = Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);
  if (length === 0) return [featureAt(from, false, 0, 0)];
  const x = (from[1] - to[1]) / length;
  const y = (to[0] - from[0]) / length;
  return [
    featureAt(from, false, 0, 0),
    featureAt(to, false, 0, 0),
    featureAt(from, true, x, y),
    featureAt(from, true, -x, -y),
  ];
}

function featureAt(point: Point, isLine: boolean, normalX: number, normalY: number): Feature {
  return { x: point[0], y: point[1], isLine, normalX, normalY };
}

/**
 * With `first` an end if any of the three is, the other two give linear equations. They leave a
 * line of circles (x, y, radius), which `first` then cuts once or twice.
 */
function solve(first: Feature, second: Feature, third: Feature, centers: Point[]): void {
  const u = SCRATCH[0];
  const v = SCRATCH[1];
  u.touch(second, first);
  v.touch(third, first);
  // Twice, since once leaves nearly parallel equations far from orthogonal.
  v.orthogonalize(u);
  v.orthogonalize(u);
  const s = u.constant / u.dot(u);
  const t = v.constant / v.dot(v);
  const x = s * u.x + t * v.x;
  const y = s * u.y + t * v.y;
  const r = s * u.r + t * v.r;
  const wayX = u.y * v.r - u.r * v.y;
  const wayY = u.r * v.x - u.x * v.r;
  const wayR = u.x * v.y - u.y * v.x;

  const keep = (step: number): void => {
    const radius = r + step * wayR;
    if (!(radius >= 0 && radius < Infinity)) return;
    centers.push([first.x + (x + step * wayX), first.y + (y + step * wayY)]);
  };
  if (first.isLine) {
    const { normalX, normalY } = first;
    return keep(-(normalX * x + normalY * y - r) / (normalX * wayX + normalY * wayY - wayR));
  }
  // x² + y² = radius², by the quadratic formula in the form that does not cancel.
  const a = wayX ** 2 + wayY ** 2 - wayR ** 2;
  const b = x * wayX + y * wayY - r * wayR;
  const c = x ** 2 + y ** 2 - r ** 2;
  const q = -b - (b < 0 ? -1 : 1) * Math.sqrt(Math.max(0, b * b - a * c));
  keep(q / a);
  keep(c / q);
}

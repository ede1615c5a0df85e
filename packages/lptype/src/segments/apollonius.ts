import { dot, type Point, type Segment } from '@tmtb/geom';

/** What a circle can touch of a segment: an end, or its line from the side that `normal` faces. */
interface Feature {
  readonly point: Point;
  readonly normal?: Point;
}

/** A linear equation in the centre's x and y and the radius. */
interface Equation {
  readonly coefficients: Point;
  readonly constant: number;
}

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
        if (!p.normal) solve(p, q, r, centers);
        else if (!q.normal) solve(q, r, p, centers);
        else solve(r, p, q, centers);
      }
    }
  }
  return centers;
}

function featuresOf({ from, to }: Segment): Feature[] {
  const length = Math.sqrt((to[0] - from[0]) ** 2 + (to[1] - from[1]) ** 2);
  if (length === 0) return [{ point: from }];
  const x = (from[1] - to[1]) / length;
  const y = (to[0] - from[0]) / length;
  return [
    { point: from },
    { point: to },
    { point: from, normal: [x, y] },
    { point: from, normal: [-x, -y] },
  ];
}

/**
 * With `first` an end if any of the three is, the other two give linear equations. They leave a
 * line of circles (x, y, radius), which `first` then cuts once or twice.
 */
function solve(first: Feature, second: Feature, third: Feature, centers: Point[]): void {
  const origin = first.point;
  const e = equationOf(second, origin);
  // Twice, since once leaves nearly parallel equations far from orthogonal.
  const f = orthogonalize(orthogonalize(equationOf(third, origin), e), e);
  const u = e.coefficients;
  const v = f.coefficients;
  const s = e.constant / dot(u, u);
  const t = f.constant / dot(v, v);
  const start = [s * u[0] + t * v[0], s * u[1] + t * v[1], s * u[2] + t * v[2]];
  const way = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];

  for (const step of stepsToTouch(first, start, way)) {
    const radius = start[2] + step * way[2];
    if (!(radius >= 0 && radius < Infinity)) continue;
    centers.push([origin[0] + (start[0] + step * way[0]), origin[1] + (start[1] + step * way[1])]);
  }
}

function stepsToTouch(feature: Feature, start: Point, way: Point): number[] {
  if (feature.normal) {
    const { coefficients } = equationOf(feature, feature.point);
    return [-dot(coefficients, start) / dot(coefficients, way)];
  }
  // x² + y² = radius², by the quadratic formula in the form that does not cancel.
  const a = way[0] ** 2 + way[1] ** 2 - way[2] ** 2;
  const b = start[0] * way[0] + start[1] * way[1] - start[2] * way[2];
  const c = start[0] ** 2 + start[1] ** 2 - start[2] ** 2;
  const q = -b - (b < 0 ? -1 : 1) * Math.sqrt(Math.max(0, b * b - a * c));
  return [q / a, c / q];
}

/** For a line: the centre is a radius from it. For an end: it is as far from it as from `origin`. */
function equationOf({ point, normal }: Feature, origin: Point): Equation {
  const x = point[0] - origin[0];
  const y = point[1] - origin[1];
  return normal
    ? { coefficients: [normal[0], normal[1], -1], constant: normal[0] * x + normal[1] * y }
    : { coefficients: [x, y, 0], constant: (x * x + y * y) / 2 };
}

function orthogonalize(equation: Equation, against: Equation): Equation {
  const u = against.coefficients;
  const v = equation.coefficients;
  const share = dot(u, v) / dot(u, u);
  return {
    coefficients: [v[0] - share * u[0], v[1] - share * u[1], v[2] - share * u[2]],
    constant: equation.constant - share * against.constant,
  };
}

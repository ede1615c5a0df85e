import { Real } from './real.js';
import { difference, dot, scaled, sum, type Vector } from './vector.js';

/** The coefficients of 1, t and t². Every question about a bisector is one of these. */
export type Quadratic = readonly [Real, Real, Real];

/** A line or a parabola: the same with points for coefficients. */
export type Path = readonly [Vector, Vector, Vector];

export function valueAt([c0, c1, c2]: Quadratic, t: Real): Real {
  return c2.times(t).plus(c1).times(t).plus(c0);
}

export function less(a: Quadratic, b: Quadratic): Quadratic {
  return [a[0].minus(b[0]), a[1].minus(b[1]), a[2].minus(b[2])];
}

/** The real roots, with a double one given once. One that is zero throughout has none. */
export function rootsOf([c0, c1, c2]: Quadratic): Real[] {
  if (c2.sign() === 0) return c1.sign() === 0 ? [] : [c0.over(c1).negated()];
  const half = c1.times(Real.HALF).negated();
  const discriminant = half.times(half).minus(c2.times(c0));
  if (discriminant.sign() <= 0) return discriminant.sign() < 0 ? [] : [half.over(c2)];
  // The form that does not cancel, which keeps most signs within reach of doubles.
  const root = discriminant.sqrt();
  const q = half.sign() < 0 ? half.minus(root) : half.plus(root);
  return [q.over(c2), c0.over(q)];
}

export function pointAt([p0, p1, p2]: Path, t: Real): Vector {
  return sum(scaled(sum(scaled(p2, t), p1), t), p0);
}

export function velocityAt([, p1, p2]: Path, t: Real): Vector {
  return sum(scaled(p2, Real.TWO.times(t)), p1);
}

/** How far the path is from `origin` in the direction `axis`, times the length of `axis`. */
export function along([p0, p1, p2]: Path, origin: Vector, axis: Vector): Quadratic {
  return [dot(difference(p0, origin), axis), dot(p1, axis), dot(p2, axis)];
}

/** For a path that is a line. */
export function squaredDistanceFrom([p0, p1]: Path, point: Vector): Quadratic {
  const offset = difference(p0, point);
  return [dot(offset, offset), Real.TWO.times(dot(offset, p1)), dot(p1, p1)];
}

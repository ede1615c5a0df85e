import { Real } from './real.js';

export interface Vector {
  readonly x: Real;
  readonly y: Real;
}

export const NOWHERE: Vector = { x: Real.ZERO, y: Real.ZERO };
export const EAST: Vector = { x: Real.ONE, y: Real.ZERO };

export function sum(a: Vector, b: Vector): Vector {
  return { x: a.x.plus(b.x), y: a.y.plus(b.y) };
}

export function difference(a: Vector, b: Vector): Vector {
  return { x: a.x.minus(b.x), y: a.y.minus(b.y) };
}

export function scaled(a: Vector, factor: Real): Vector {
  return { x: a.x.times(factor), y: a.y.times(factor) };
}

export function reversed(a: Vector): Vector {
  return difference(NOWHERE, a);
}

export function turnedLeft(a: Vector): Vector {
  return { x: a.y.negated(), y: a.x };
}

export function dot(a: Vector, b: Vector): Real {
  return a.x.times(b.x).plus(a.y.times(b.y));
}

/** Positive if `b` points to the left of `a`. */
export function cross(a: Vector, b: Vector): Real {
  return a.x.times(b.y).minus(a.y.times(b.x));
}

/** Orders directions counterclockwise, starting with east. */
export function compareDirections(a: Vector, b: Vector): number {
  const half = ({ x, y }: Vector): number => ((y.sign() || x.sign()) > 0 ? 0 : 1);
  return half(a) - half(b) || -cross(a, b).sign();
}

import type { Point } from './track-set.js';

export function add(a: Point, b: Point): number[] {
  const sum = a.slice();
  for (let axis = 0; axis < a.length; axis++) sum[axis] += b[axis];
  return sum;
}

export function subtract(a: Point, b: Point): number[] {
  const difference = a.slice();
  for (let axis = 0; axis < a.length; axis++) difference[axis] -= b[axis];
  return difference;
}

export function scale(a: Point, factor: number): number[] {
  return a.map((value) => value * factor);
}

export function dot(a: Point, b: Point): number {
  let sum = 0;
  for (let axis = 0; axis < a.length; axis++) sum += a[axis] * b[axis];
  return sum;
}

export function norm(a: Point): number {
  return Math.sqrt(dot(a, a));
}

export function distance(a: Point, b: Point): number {
  let squared = 0;
  for (let axis = 0; axis < a.length; axis++) squared += (a[axis] - b[axis]) ** 2;
  return Math.sqrt(squared);
}

/** The point `fraction` of the way from `a` to `b`; exactly `a` at 0 and exactly `b` at 1. */
export function interpolate(a: Point, b: Point, fraction: number): number[] {
  if (fraction === 1) return b.slice();
  const point = a.slice();
  for (let axis = 0; axis < a.length; axis++) point[axis] += fraction * (b[axis] - a[axis]);
  return point;
}

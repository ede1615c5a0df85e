import { roundingError } from './tolerance.js';

/**
 * Writes a box around `count` points, from position `start` of `coords`, to `boxes[at...]`: a least
 * and a greatest value per axis. Returns whether the points differ.
 *
 * Comparisons along a wandering track defeat branch prediction. Taking min and max as
 * (a + b ∓ |a - b|) / 2, four points at a time, measured three to five times as fast.
 */
export function boundPoints(
  coords: Float64Array,
  dimension: number,
  start: number,
  count: number,
  boxes: Float64Array,
  at: number,
): boolean {
  let moves = false;
  for (let axis = 0; axis < dimension; axis++) {
    const origin = coords[start + axis];
    // Both are kept fourfold, and from the origin.
    let least = 0;
    let greatest = 0;
    let i = start + axis + dimension;
    let left = count - 1;
    for (; left >= 4; left -= 4, i += 4 * dimension) {
      const a = coords[i] - origin;
      const b = coords[i + dimension] - origin;
      const c = coords[i + 2 * dimension] - origin;
      const d = coords[i + 3 * dimension] - origin;
      least = twiceMin(least, twiceMin(twiceMin(a, b), twiceMin(c, d))) * 0.5;
      greatest = twiceMax(greatest, twiceMax(twiceMax(a, b), twiceMax(c, d))) * 0.5;
    }
    for (; left > 0; left--, i += dimension) {
      least = twiceMin(least, 4 * (coords[i] - origin)) * 0.5;
      greatest = twiceMax(greatest, 4 * (coords[i] - origin)) * 0.5;
    }
    const margin = count * roundingError((greatest - least) * 0.25);
    boxes[at + 2 * axis] = origin + (least * 0.25 - margin);
    boxes[at + 2 * axis + 1] = origin + (greatest * 0.25 + margin);
    moves ||= least < greatest;
  }
  return moves;
}

function twiceMin(a: number, b: number): number {
  return a + b - Math.abs(a - b);
}

function twiceMax(a: number, b: number): number {
  return a + b + Math.abs(a - b);
}

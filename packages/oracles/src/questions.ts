import type { Point } from './brute-force.js';
import { leastValue } from './golden-section.js';
import { range } from './inputs.js';

/** By the angle that the ring turns through about the point. */
export function isInsideRing([x, y]: Point, ring: readonly Point[]): boolean {
  let turn = 0;
  for (let i = 0; i < ring.length; i++) {
    const a = ring[i];
    const b = ring[(i + 1) % ring.length];
    turn += Math.atan2(
      (a[0] - x) * (b[1] - y) - (a[1] - y) * (b[0] - x),
      (a[0] - x) * (b[0] - x) + (a[1] - y) * (b[1] - y),
    );
  }
  return Math.round(turn / (2 * Math.PI)) % 2 !== 0;
}

/** The least value on [0, 1] of a function with few dips: sample it, and refine each dip. */
export function leastAlong(f: (share: number) => number, samples: number): number {
  const values = range(samples + 1, (i) => f(i / samples));
  const refined = values.map((value, i) => {
    const [before, after] = [Math.max(0, i - 1), Math.min(samples, i + 1)];
    const isDip = value < Infinity && value <= values[before] && value <= values[after];
    return isDip ? Math.min(value, leastValue(f, before / samples, after / samples, 40)) : value;
  });
  return Math.min(...refined);
}

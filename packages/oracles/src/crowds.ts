import { pointFrom } from './on-earth.js';
import type { Random } from './random.js';

/**
 * Many tracks on the same ground, within about 1 of the origin: side by side along one road, or
 * tangled. Some keep to a lattice, for ties.
 */
export function crowd(random: Random, mostTracks: number, mostFixes: number): number[][][] {
  const width = random.pick(1, 1, 0.03, 0.001);
  const turn = random.pick(0, Math.PI / 2, random.uniform(0, 7), random.uniform(0, 7));
  const snap = random.oneIn(5) ? (value: number): number => Math.round(8 * value) / 8 : Number;
  const fixes = random.whole(2, mostFixes);
  return random.list(3, mostTracks, () => {
    const lane = random.uniform(-1, 1);
    return random.list(fixes, fixes, (fix) => {
      const x = snap(
        width < 1 ? (2 * (fix + random.uniform())) / fixes - 1 : random.uniform(-1, 1),
      );
      const y = width * snap(random.uniform(-1, 1) + (width < 1 ? lane : 0));
      return [x * Math.cos(turn) - y * Math.sin(turn), x * Math.sin(turn) + y * Math.cos(turn)];
    });
  });
}

/** A point of the plane, set down about `home` with so many metres to its unit. */
export function placedAt(home: readonly number[], metres: number, [x, y]: number[]): number[] {
  return pointFrom(home, (Math.atan2(x, y) * 180) / Math.PI, metres * Math.hypot(x, y));
}

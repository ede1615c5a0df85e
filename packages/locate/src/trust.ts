// The model takes tracks as independent, and they are not: vehicles on one road all cut the same
// corner, and no real plume is a disc. No number of tracks averages that away. So a likelihood is
// trusted only up to a ceiling, and the map is blurred. Both widen it only as far as the cases stray.
import { mean } from 'd3-array';
import type { Ground } from './ground.js';

/** The most log likelihood that counts: for tracks that stray by half the reach, and for exact ones. */
const CEILING = { straying: 20, exact: 80 };
/** The shares of the cases' straying, and of the reach, by which the map is blurred. */
const BLUR = { straying: 0.3, reach: 1 / 6 };
const PROBES = 200;

export function ceilingFor(ground: Ground, cases: readonly number[]): number {
  const doubt = mean(ground.probes(PROBES, cases), ({ straying }) =>
    Math.min(1, (straying / (ground.reach / 2)) ** 2),
  );
  return Math.min(CEILING.exact, CEILING.straying / (doubt ?? 0));
}

/** The power to which likelihoods are raised, so that the best does not pass the ceiling. */
export function trustIn(best: number, ceiling: number): number {
  return ceiling / Math.max(ceiling, best);
}

/** As a standard deviation. */
export function blurFor(straying: number, reach: number): number {
  return Math.hypot(BLUR.straying * straying, BLUR.reach * reach);
}

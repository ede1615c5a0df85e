import type { Point } from '@tmtb/geom';
import { max, sum } from 'd3-array';
import { middleOf, squareAbout, type Ground } from './ground.js';
import type { Posterior } from './posterior.js';
import type { Risk } from './risk.js';

/** The chance, before the tracks are seen, that the source is not on the list. */
const UNLISTED = 1 / 10;
/** A place's likelihood is blurred as the map is, over a square of this many cells along each side. */
const ACROSS = 9;
/** The side of that square, in standard deviations of the blur. */
const SIDE = 7;

/** The log likelihood of a source at one place. It is worked out afresh, since the map ends where it is slight. */
export function weighPlace(ground: Ground, risk: Risk, map: Posterior, place: Point): number {
  if (!ground.allows(place)) return -Infinity;
  const [x, y] = [ground.frame.x(place[0]), ground.frame.y(place[1])];
  const square = squareAbout(x, y, SIDE * map.blur);
  const exposure = ground.measure(square, ACROSS);
  const weights = Array.from({ length: ACROSS ** 2 }, (_, cell) => {
    const [east, north] = middleOf(square, cell, ACROSS);
    return (-0.5 * ((east - x) ** 2 + (north - y) ** 2)) / map.blur ** 2;
  });
  const logs = weights.map((weight, cell) => weight + map.trust * risk.weigh(exposure, cell));
  return logOfSum(logs) - logOfSum(weights);
}

/**
 * The chance of each place, and of none. The places start as equally likely, and so does every
 * point of the `area` that was searched.
 */
export function chancesOf(
  logs: readonly number[],
  { evidence }: Posterior,
  area: number,
): { probabilities: number[]; unlisted: number } {
  const allowed = logs.filter((log) => log > -Infinity).length;
  const listed = logs.map((log) => log + Math.log((1 - UNLISTED) / (allowed || 1)));
  const elsewhere = evidence + Math.log(UNLISTED / area);
  const total = logOfSum([...listed, elsewhere]);
  return {
    probabilities: listed.map((log) => Math.exp(log - total)),
    unlisted: Math.exp(elsewhere - total),
  };
}

export function logOfSum(logs: readonly number[]): number {
  const most = max(logs) ?? -Infinity;
  return most + Math.log(sum(logs, (log) => Math.exp(log - most)));
}

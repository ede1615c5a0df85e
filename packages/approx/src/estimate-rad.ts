import { fixAt, interpolate, type Ball, type Point, type Segment } from '@tmtb/geom/internal';
import { decide } from './decision.js';
import { estimateDiameter } from './diameter.js';
import { checkRange, checkSteps } from './requests.js';
import { IndexedTracks, type Tracks } from './indexed-tracks.js';

/** The parameters of Algorithm 1. */
export interface EstimateRadOptions {
  /** The factor by which the radius shrinks at each step; above 1. */
  readonly gamma: number;
  /** The radius below which the search stops; above 0. By default, a millionth of the diameter. */
  readonly rho?: number;
  /** The first radius to try. By default twice the diameter estimate, at least the diameter. */
  readonly tau?: number;
}

export interface Estimate {
  /** A point of the last feasible set, if there was one. */
  readonly center: Point | undefined;
  /** No centre on the candidates has a radius this small. 0 if the search stopped at rho. */
  readonly ruledOut: number;
}

const DEFAULT_RHO = 1e-6;

/**
 * Algorithm 1, EstimateRad: the best centre on some candidate segments, to within a factor
 * `gamma` or down to `rho`. Returns the centre with its measured radius, or nothing if no
 * candidate has one within `tau`.
 */
export function estimateRad(
  tracks: Tracks,
  candidates: Iterable<Segment>,
  { gamma, rho, tau }: EstimateRadOptions,
): Pick<Ball, 'center' | 'radius'> | undefined {
  const indexed = new IndexedTracks(tracks);
  if (tau !== undefined) checkRange('tau', tau, 0);
  const start = startFor(indexed, rho);
  checkRange('gamma', gamma, 1);
  checkSteps(tau ?? start.tau, start.rho, gamma, 'Give a larger gamma or rho');
  const checked = Array.from(candidates, (segment) => indexed.checked(segment));
  const { center } = shrink(indexed, checked, gamma, start.rho, tau ?? start.tau);
  return center && { center: [...center], radius: indexed.ballAt(center, 0).radius };
}

/** The paper's starting radius, 2Δ̂, and a floor: with none, tracks that cross would shrink it for ever. */
export function startFor({ tracks }: IndexedTracks, rho?: number): { tau: number; rho: number } {
  if (rho !== undefined) checkRange('rho', rho, 0);
  // Fixes that are all one point have no scale, and any will do.
  const diameter = estimateDiameter(tracks) || 1;
  return { tau: 2 * diameter, rho: rho ?? DEFAULT_RHO * diameter };
}

/** The loop of Algorithm 1. */
export function shrink(
  indexed: IndexedTracks,
  candidates: Iterable<Segment>,
  gamma: number,
  rho: number,
  tau: number,
): Estimate {
  let center: Point | undefined;
  for (const segment of candidates) {
    // Unlike the paper, this tries the first radius even below rho, so as to have a centre.
    do {
      const feasible = decide(indexed, segment, tau);
      if (feasible.length === 0) break;
      const [from, to] = feasible.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a));
      center = interpolate(segment.from, segment.to, (from + to) / 2);
      tau /= gamma;
    } while (tau > rho);
    if (center && tau <= rho) return { center, ruledOut: 0 };
  }
  return { center, ruledOut: tau };
}

/** How near to the best ball the first stage must come. */
export interface ConstantOptions {
  /** The radius below which precision does not matter. By default, a millionth of the diameter. */
  readonly rho?: number;
}

/**
 * The corollary of Algorithm 1 for γ = 2: a ball of radius at most 4 max(r*, rho).
 *
 * @example
 * constantFactorBall([[[0, 0], [10, 0]], [[3, 2], [14, 2]]]); // radius 2, where the best is 1
 */
export function constantFactorBall(tracks: Tracks, { rho }: ConstantOptions = {}): Ball {
  const indexed = new IndexedTracks(tracks);
  return followTrack(indexed, indexed.cheapestTrack(), startFor(indexed, rho));
}

export function followTrack(
  indexed: IndexedTracks,
  track: number,
  { tau, rho }: { tau: number; rho: number },
): Ball {
  const { center, ruledOut } = shrink(indexed, indexed.segmentsOf(track), 2, rho, tau);
  // The track passes within r* of the best centre, and a ball of radius 2r* fits there.
  return indexed.ballAt(
    center ?? fixAt(indexed.tracks, indexed.tracks.offsets[track]),
    ruledOut / 2,
  );
}

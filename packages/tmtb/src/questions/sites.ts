import { InputError, norm, trackCount, type Ball } from '@tmtb/geom/internal';
import {
  searchFor,
  type Found,
  type SearchOptions,
  type SearchRequest,
} from '@tmtb/search/internal';
import type { Problem } from '../problem.js';

export interface SiteOptions {
  /** How many places to find. Each is the best centre at least `apart` from the earlier ones. */
  readonly sites?: number;
  /** By default the first ball's diameter, or a tenth of the way to the farthest fix if that is more. */
  readonly apart?: number;
}

export interface RankedBall extends Ball {
  /** Whether it only sits `apart` from an earlier site, on the slope down to it, and is no dip. */
  readonly atLimit: boolean;
}

const APART_SHARE = 0.1;

/** The best balls, best first. There are fewer than were asked for if no more fit. */
export function findSites(
  problem: Problem,
  { sites = 1, apart: given, ...options }: SiteOptions & SearchOptions,
): { balls: RankedBall[]; apart?: number } {
  const { space, request } = problem;
  const deadline = Date.now() + 1000 * (options.timeLimit ?? NaN);
  const searchOutside = (others: NonNullable<SearchRequest['avoidBalls']>): Found | undefined =>
    searchFor(space, {
      ...request,
      avoidBalls: [...request.avoidBalls, ...others],
      onProgress: options.onProgress,
      timeLimit: options.timeLimit && Math.max(0, deadline - Date.now()) / 1000,
    });

  const first = searchOutside([]);
  if (!first) {
    throw new InputError(
      '--avoid and --within leave no place for the centre. Check that the areas are the ones you mean.',
    );
  }
  const balls = [ranked(first, false)];
  if (sites === 1) return { balls };

  const apart = given ?? defaultApart(problem, first);
  while (balls.length < sites) {
    const next = searchOutside(balls.map(({ center }) => ({ center, radius: apart })));
    if (!next) break;
    const chart = space.chartAt(next.center);
    const limit = apart + space.boundaryTolerance(next.radius);
    const onLimit = balls.some(({ center }) => norm(chart.offsetOf(center)) <= limit);
    balls.push(ranked(next, onLimit && next.pressed));
  }
  return { balls, apart };
}

function ranked({ center, radius, lowerBound, proven }: Ball, atLimit: boolean): RankedBall {
  return { center, radius, lowerBound, proven, atLimit };
}

/** Far enough that balls do not overlap, and that a tiny one is not followed by its neighbours. */
function defaultApart({ space }: Problem, { center, radius }: Ball): number {
  const chart = space.chartAt(center);
  let spread = 0;
  for (let track = 0; track < trackCount(space.tracks); track++) {
    spread = Math.max(spread, chart.spreadOf(track));
  }
  const least = Math.max(2 * radius, APART_SHARE * spread);
  if (least <= space.tolerance(0)) {
    throw new InputError('All fixes are in one place, so --sites needs a distance: give --apart.');
  }
  const step = 10 ** (Math.floor(Math.log10(least)) - 1);
  return Number((Math.ceil(least / step) * step).toPrecision(2));
}

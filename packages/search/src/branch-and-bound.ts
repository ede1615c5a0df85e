import { badOption, ballOf, trackCount, type Ball, type Space } from '@tmtb/geom/internal';
import { Incumbent, type SkipFewer } from './incumbent.js';
import type { Farthest } from './objective.js';
import type { SearchOptions } from './options.js';
import { polish } from './polish.js';
import { Prover } from './prover.js';
import { Region, type Places } from './region/region.js';

export interface SearchRequest extends SearchOptions, Places {
  /** The only tracks to touch, by position. Left out, all are. */
  readonly subset?: readonly number[];
  /** Only a ball with a smaller radius is of interest. */
  readonly ceiling?: number;
  /** A centre to try first. */
  readonly start?: readonly number[];
  /** Stop at the first such ball. */
  readonly firstWillDo?: boolean;
  /**
   * Is shown each centre that has such a ball. If it returns a smaller `skip`, that ball is passed
   * over, and the search goes on with the new one. What it has ruled out stays ruled out.
   */
  readonly skipFewer?: SkipFewer;
  /** Let a time limit end the search even before it has found any ball. */
  readonly mayFindNone?: boolean;
  /** Stop after about this many microseconds' work. Unlike a time limit, it gives one answer on all machines. */
  readonly mostWork?: number;
}

export interface Found extends Ball {
  /** Whether the search ran to its end: to a proof, or to the precision. */
  readonly finished: boolean;
  /** Whether the centre is on a boundary, and only that keeps it from a smaller ball. */
  readonly constrained: boolean;
}

/** Bounds time, to minutes, where the caller does not. */
const MOST_WORK = 3e8;
/**
 * Depth first, a search can spend long on a poor place. So short passes come first, which look only
 * for a ball that is smaller by these shares. They find good centres, and prove early bounds.
 */
const SCOUTING = [0.5, 0.1];
/** Such a pass ends once it has worked this long with no better ball. */
const PATIENCE = 20_000;
/** Boxes are pruned with this share of the precision. The rest is a margin for rounding. */
const PRECISION_SHARE = 0.99;

/**
 * The smallest ball that touches every track, by branch and bound on boxes of centres.
 *
 * The distance to the farthest track changes no faster than the centre moves, so its value in the
 * middle of a box, less the box's reach, bounds the box. A box is pruned by that, or closed exactly
 * if it can be, or else halved, until none can beat the best ball.
 *
 * Only allowed centres count. Returns nothing if it finds no ball below the ceiling.
 */
export function searchFor(space: Space, request: SearchRequest): Found | undefined {
  const { skip = 0, precision = 0, timeLimit, onProgress, ceiling = Infinity } = request;
  checkSkip(skip, request.subset?.length ?? trackCount(space.tracks));
  const deadline = Date.now() + 1000 * (timeLimit ?? Infinity);
  let hurried = false;
  const isHurried = (): boolean => (hurried ||= Date.now() >= deadline || !!request.shouldStop?.());
  const problem = { space, region: new Region(space, request) };
  const incumbent = new Incumbent(problem, skip, ceiling, isHurried, request);
  const prover = new Prover(incumbent);

  let lowerBound = 0;
  const isOver = (bound: number): boolean => {
    const { best, radius, tolerance } = incumbent;
    if (bound >= radius || radius - bound <= Math.max(tolerance, precision)) return true;
    // A time limit or `shouldStop` waits for a first ball, so that there is something to return.
    const mayHurry = radius < Infinity || request.mayFindNone === true;
    const timed = timeLimit !== undefined && mayHurry;
    if (prover.work >= (request.mostWork ?? (timed ? Infinity : MOST_WORK))) return true;
    return (mayHurry && isHurried()) || (request.firstWillDo === true && !!best);
  };
  const pass = (share: number, patience: number): void => {
    let last = { radius: incumbent.radius, work: prover.work };
    incumbent.settleFor(PRECISION_SHARE * precision, share);
    const proved = prover.pass(share > 0, (soFar) => {
      const { best, radius } = incumbent;
      const bound = Math.max(lowerBound, soFar);
      if (best) onProgress?.({ radius, lowerBound: Math.min(bound, radius) });
      if (radius < last.radius) last = { radius, work: prover.work };
      return isOver(bound) || prover.work - last.work > patience;
    });
    lowerBound = Math.max(lowerBound, proved);
  };
  for (const share of request.firstWillDo ? [] : SCOUTING)
    if (!isOver(lowerBound)) pass(share, PATIENCE);
  // One pass usually ends it. But if the best centre has left a boundary, its tolerance is finer
  // than the one that the earlier boxes were pruned with. A pass that found nothing is not repeated.
  for (let before = NaN; incumbent.radius !== before && !isOver(lowerBound);) {
    before = incumbent.radius;
    pass(0, Infinity);
  }

  const { best, tolerance } = incumbent;
  if (!best) return undefined;
  const ball = ballOf(best.chart.center, best.distance, lowerBound, tolerance);
  const constrained = incumbent.onBoundary && improvesWithoutRegion(incumbent, best);
  return { ...ball, constrained, finished: ball.proven || ball.radius - lowerBound <= precision };
}

export function checkSkip(skip: number, count: number): void {
  if (Number.isInteger(skip) && skip >= 0 && skip < count) return;
  throw badOption(
    `Cannot skip ${skip} of ${count} tracks. Give a whole number from 0 to ${count - 1}.`,
  );
}

function improvesWithoutRegion({ space, tracks, tolerance }: Incumbent, best: Farthest): boolean {
  const free = polish({ space, region: new Region(space) }, tracks, best);
  return free.distance < best.distance - tolerance;
}

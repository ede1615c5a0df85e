import { badOption, mention, prose } from '@tmtb/core/internal';
import type { Ball } from '@tmtb/geom/internal';
import { Clock } from './clock.js';
import type { SearchOptions } from './options.js';
import type { Places } from './region/region.js';

/** One goal, which stays the same until the search ends. Another goal takes another search. */
export interface SearchRequest extends SearchOptions, Places {
  /** The only tracks to touch, by position. Left out, all are. */
  readonly subset?: readonly number[];
  /** Only a ball with a smaller radius is of interest. */
  readonly ceiling?: number;
  /** A centre to try first. */
  readonly start?: readonly number[];
  /** Stop at the first such ball. */
  readonly firstWillDo?: boolean;
  /** Stop after about this many microseconds' work. Unlike a time limit, it gives one answer on all machines. */
  readonly mostWork?: number;
}

export interface Found extends Ball {
  /** Whether the centre is on a boundary, and only that keeps it from a smaller ball. */
  readonly constrained: boolean;
}

export interface Outcome {
  /** The best allowed ball that was found below the ceiling. */
  readonly ball?: Found;
  /**
   * Whether the search ran to its end: to a proof, or to the precision. Only then does the lack of
   * a ball mean that there is none.
   */
  readonly finished: boolean;
}

/** A branch and bound, for one way of counting a track. */
export interface Searcher {
  readonly work: number;
  readonly hasBall: boolean;
  /** The radius to beat: a ceiling at first, then the best ball's. */
  readonly radius: number;
  /** How far below `radius` a lower bound may lie and still prove it. */
  readonly tolerance: number;
  /**
   * Looks everywhere once for a ball that is smaller by this share, and returns a radius that no
   * ball beats. It often shows `shouldStop` such a radius, and ends when told to.
   */
  pass(share: number, shouldStop: (lowerBound: number) => boolean): number;
  /** The best ball, if it has one. */
  found(lowerBound: number): Found | undefined;
}

/** Bounds time, to minutes, where the caller does not. */
const MOST_WORK = 3e8;
/** Where any ball would be an answer, the search for a first one goes on for this long past the clock. */
const WORK_ON_FIRST_BALL = 100_000;
/**
 * Depth first, a search can spend long on a poor place. So short passes come first, which look only
 * for a ball that is smaller by these shares. They find good centres, and prove early bounds.
 */
const SCOUTING = [0.5, 0.1];
/** The scouting ends once it has worked this long with no better ball. */
const PATIENCE = 20_000;

/**
 * Runs a searcher's passes, reports its progress, and decides when it ends.
 *
 * @param begin Makes the searcher. Its steps that are long between two boxes heed `isOver`.
 */
export function drive(request: SearchRequest, begin: (isOver: () => boolean) => Searcher): Outcome {
  const { precision = 0, ceiling = Infinity, timeLimit, firstWillDo, onProgress } = request;
  const { mostWork = timeLimit === undefined ? MOST_WORK : Infinity } = request;
  const clock = new Clock(request);
  const searcher = begin(clock.isOver);

  let lowerBound = 0;
  let lastWork = Infinity;
  const isSettled = (bound: number): boolean => {
    const { radius, tolerance, hasBall } = searcher;
    return bound >= radius || radius - bound <= Math.max(tolerance, hasBall ? precision : 0);
  };
  const isOver = (bound: number): boolean => {
    const { work, hasBall } = searcher;
    if (isSettled(bound) || work >= mostWork || (firstWillDo && hasBall)) return true;
    if (!clock.isOver()) return false;
    lastWork = Math.min(lastWork, work + WORK_ON_FIRST_BALL);
    return hasBall || ceiling < Infinity || work >= lastWork;
  };
  let last = { radius: searcher.radius, work: searcher.work };
  const pass = (share: number, patience: number): void => {
    const proved = searcher.pass(share, (soFar) => {
      const { hasBall, radius, work } = searcher;
      const bound = Math.max(lowerBound, soFar);
      if (hasBall) onProgress?.({ radius, lowerBound: Math.min(bound, radius) });
      if (radius < last.radius) last = { radius, work };
      return isOver(bound) || work - last.work > patience;
    });
    lowerBound = Math.max(lowerBound, proved);
  };
  for (const share of firstWillDo ? [] : SCOUTING) if (!isOver(lowerBound)) pass(share, PATIENCE);
  // One pass usually ends it. But if the best centre has left a boundary, its tolerance is finer
  // than the one that the earlier boxes were pruned with. A pass that found nothing is not repeated.
  for (let before = NaN; searcher.radius !== before && !isOver(lowerBound);) {
    before = searcher.radius;
    pass(0, Infinity);
  }
  return { ball: searcher.found(lowerBound), finished: isSettled(lowerBound) };
}

/** For a search that ended with no ball, and has not shown that there is none. */
export function noPlaceYet(): Error {
  return badOption(
    prose`The search stopped before it found an allowed place. Give it longer with ${mention('timeLimit')}, or check that the areas leave room for a centre.`,
  );
}

import type { Ball } from '@tmtb/geom';
import { search } from '@tmtb/search';
import type { Method, SolveOptions } from './options.js';
import { toProblem, type Problem, type Tracks } from './problem.js';

export interface Solution extends Ball {
  /** The method that found the ball. */
  readonly method: Method;
}

/**
 * The smallest ball that touches every track, with a lower bound that proves it.
 *
 * @example
 * solve([[[0, 0], [10, 0]], [[3, 2], [14, 2]]]).radius; // 1
 *
 * @throws {InputError} If the tracks or options are unusable. It names the track and the fix.
 */
export function solve(tracks: Tracks, options: SolveOptions = {}): Solution {
  return solveProblem(toProblem(tracks, options), options);
}

export function solveProblem({ space }: Problem, options: SolveOptions): Solution {
  return { ...search(space, options), method: 'search' };
}

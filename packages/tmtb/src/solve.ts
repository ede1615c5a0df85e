import type { SolveOptions } from './options.js';
import { Problem, type Tracks } from './problem.js';
import { runMethod, type Solution } from './methods.js';

/**
 * The smallest ball that touches every track, with a lower bound that proves it.
 *
 * @example
 * solve([[[0, 0], [10, 0]], [[3, 2], [14, 2]]]).radius; // 1
 *
 * @throws {InputError} If the tracks or options are unusable. It names the track and the fix.
 */
export function solve(tracks: Tracks, options: SolveOptions = {}): Solution {
  const problem = new Problem(tracks, options);
  const solution = runMethod(problem, options);
  return { ...solution, center: problem.toInput(solution.center) };
}

import { answer, type Solution } from './answer.js';
import type { Tracks } from './input.js';
import type { SolveOptions } from './options.js';
import { Problem } from './problem.js';

/**
 * The smallest ball that touches every track, with a lower bound that proves it.
 *
 * @example
 * solve([[[0, 0], [10, 0]], [[3, 2], [14, 2]]]).radius; // 1
 *
 * @throws {InputError} If the tracks or options are unusable. It names the track and the fix.
 */
export function solve(tracks: Tracks, options: SolveOptions = {}): Solution {
  return answer(new Problem(tracks, options), options).solution;
}

import type { SolveOptions } from './options.js';
import { Problem, type Tracks } from './problem.js';
import { runMethod, type Solution } from './methods.js';
import { touchesOf, type Touch } from './touches.js';
import { warningsAbout } from './warnings.js';

export interface Explanation extends Solution {
  /** The unit of every length: metres, or that of the input's coordinates. */
  readonly unit: 'm' | 'input';
  /** One for each track, in the tracks' order. */
  readonly touches: Touch[];
  readonly warnings: string[];
}

/**
 * What {@link solve} returns, and where and when each track comes closest to the centre.
 *
 * @example
 * explain([[[0, 0], [10, 0]], [[4, 2]]]).touches[0].point; // [4, 0]
 */
export function explain(tracks: Tracks, options: SolveOptions = {}): Explanation {
  const problem = new Problem(tracks, options);
  const solution = runMethod(problem, options);
  const ball = { ...solution, center: problem.toInput(solution.center) };
  return {
    ...ball,
    unit: problem.geographic ? 'm' : 'input',
    touches: touchesOf(problem, solution),
    warnings: warningsAbout(problem, ball, options),
  };
}

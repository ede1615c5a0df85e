import type { Answer } from '../answer.js';
import type { SolveOptions } from '../options.js';
import type { Problem } from '../problem.js';
import type { Contact } from '../touches.js';
import { MOST_DIMENSIONS } from './effort.js';
import { adviseOnOutlier } from './outlier.js';
import { adviseOnRival } from './rival.js';
import { adviseOnSuspects } from './suspects.js';

/** Points out the questions that were not asked, and would change the picture. */
export function advise(
  problem: Problem,
  { ball, solution }: Answer,
  contacts: readonly Contact[],
  options: SolveOptions,
): string[] {
  const stoppedEarly = solution.method === 'search' && !ball.proven;
  if (stoppedEarly || problem.given.dimension > MOST_DIMENSIONS) return [];
  const suspects = adviseOnSuspects(problem, ball, contacts, options);
  // Beside an approximate ball, a better one is no news.
  if (!ball.proven) return suspects;
  const binding = contacts.findIndex(({ touch }) => touch.binding);
  return [
    ...suspects,
    ...(options.skip === undefined ? adviseOnOutlier(problem, ball) : []),
    ...(options.sites === undefined ? adviseOnRival(problem, ball, Math.max(0, binding)) : []),
  ];
}

import { trackCount, type Ball } from '@tmtb/geom';
import { searchFor } from '@tmtb/search/internal';
import { tracksMissedBy } from '../answer.js';
import type { Problem } from '../problem.js';
import { listIds } from '../wording.js';
import { ADVICE_BOXES } from './effort.js';

const SEVERALFOLD = 3;

/** Says so if leaving out one track would shrink the ball severalfold. */
export function adviseOnOutlier(problem: Problem, { radius }: Ball): string[] {
  const { space, request } = problem;
  // Of two tracks, either alone has a ball of no size.
  if (trackCount(space.tracks) < 3 || radius <= SEVERALFOLD * space.tolerance(radius)) return [];
  const ceiling = radius / SEVERALFOLD;
  const found = searchFor(space, { ...request, skip: 1, ceiling, mostBoxes: ADVICE_BOXES });
  if (!found) return [];
  const ids = tracksMissedBy(problem, found).map((track) => problem.idOf(track));
  const smaller = problem.describeLength(found.radius) + (found.proven ? '' : ' or less');
  return [
    `Without ${listIds(ids)}, the radius would be ${smaller} instead of ${problem.describeLength(radius)}. --skip 1 shows that ball.`,
  ];
}

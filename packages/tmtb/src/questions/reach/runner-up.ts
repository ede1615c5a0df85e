import { norm, trackCount } from '@tmtb/geom/internal';
import { ADVICE_WORK } from '../../advice/effort.js';
import type { Criterion } from '../criterion.js';
import type { Solved } from '../question.js';

interface RunnerUp {
  readonly away: number;
  readonly count: number;
}

/** A place with this share of the best one's tracks does about as well. */
const AS_WELL = 0.9;

/** A place clear of the answer's area that nearly `count` tracks came near, if a short search finds one. */
export function runnerUpTo(
  { prepared: { space }, request, ball, solution: { area } }: Solved,
  criterion: Criterion,
  reach: number,
  count: number,
): RunnerUp | undefined {
  if (!area || count < 2) return undefined;
  const taken = { center: ball.center, radius: area.farthest + 2 * reach };
  const all = trackCount(space.tracks);
  const other = criterion.search({
    ...request,
    avoidBalls: [...request.avoidBalls, taken],
    skip: all - Math.ceil(AS_WELL * count),
    ceiling: reach,
    firstWillDo: true,
    mostWork: ADVICE_WORK,
  }).ball;
  if (!other) return undefined;
  return {
    away: norm(space.chartAt(taken.center).offsetOf(other.center)),
    count: all - criterion.missedBy({ center: other.center, radius: reach }).length,
  };
}

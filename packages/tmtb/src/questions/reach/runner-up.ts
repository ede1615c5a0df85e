import { norm, trackCount, type Ball } from '@tmtb/geom/internal';
import { ADVICE_WORK } from '../../advice/effort.js';
import type { Prepared } from '../../prepare/prepared.js';
import type { Criterion, Query } from '../criterion.js';

export interface RunnerUp {
  readonly away: number;
  readonly count: number;
}

/** A place with this share of the best one's tracks does about as well. */
const AS_WELL = 0.9;

/** A place outside the `taken` circle that nearly as many tracks came near, if a short search finds one. */
export function runnerUpTo(
  taken: Pick<Ball, 'center' | 'radius'>,
  { reach, count, ...query }: Query & { readonly reach: number; readonly count: number },
  criterion: Criterion,
  { space }: Prepared,
): RunnerUp | undefined {
  if (count < 2) return undefined;
  const all = trackCount(space.tracks);
  const other = criterion.search({
    ...query,
    avoidBalls: [...(query.avoidBalls ?? []), taken],
    skip: all - Math.ceil(AS_WELL * count),
    ceiling: reach,
    firstWillDo: true,
    mostWork: ADVICE_WORK,
  });
  if (!other) return undefined;
  return {
    away: norm(space.chartAt(taken.center).offsetOf(other.center)),
    count: all - criterion.missedBy({ center: other.center, radius: reach }).length,
  };
}

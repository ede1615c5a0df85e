// Finds the few tracks that inflate a ball, for the advice to skip them.
import { positionsIn, trackCount, type Ball, type Space } from '@tmtb/geom/internal';
import { searchFor, type Found, type SearchRequest } from '@tmtb/search/internal';
import { ADVICE_WORK } from '../advice/effort.js';
import { tracksMissedBy } from '../prepare/prepared.js';
import type { Request, Solved } from './question.js';
import { chanceOf } from './reach/chance.js';

/**
 * Up to one track in `oneIn` is pointed out, if skipping those divides the radius by `shrinking`.
 * Any ball shrinks as it skips more, so a larger share must gain more.
 */
const STRAYS = [
  { oneIn: 4, shrinking: 3 },
  { oneIn: 3, shrinking: 10 },
];
const MOST_STRAYS = 250;
const MOST_DROPS = 3;
const FEW_STRAYS = 20;

interface Strays {
  readonly skip: number;
  /** The ball without them. */
  readonly found: Found;
  readonly missed: readonly number[];
  /** Whether that ball is likely a chance crossing. */
  readonly isChance: boolean;
}

/**
 * About the fewest tracks to skip for the ball to shrink severalfold, and then more if it shrinks so
 * again. Skipping enough always leaves a chance crossing, which is returned only if it comes first.
 */
export function findStrays({ prepared, request, ball }: Solved): Strays | undefined {
  const { space } = prepared;
  const tracks = positionsIn(space.tracks);
  let strays: Strays | undefined;
  for (let drops = 0; drops < MOST_DROPS; drops++) {
    const drop = nextDrop(space, { ...request, skip: strays?.skip ?? 0 }, strays?.found ?? ball);
    if (!drop) break;
    const { skip, found } = drop;
    const missed = new Set(tracksMissedBy(found, space));
    const chart = space.chartAt(found.center);
    const legs = tracks.filter((one) => !missed.has(one)).map((one) => chart.nearestSegment(one));
    const isChance = chanceOf(prepared, { ...request, skip }, found, legs) !== undefined;
    const next = { skip, found, missed: [...missed], isChance };
    if (isChance) return strays ?? next;
    strays = next;
  }
  return strays;
}

type Drop = Pick<Strays, 'skip' | 'found'>;

/** About the fewest tracks to skip, beyond those that a ball skips, for it to shrink enough. */
function nextDrop(space: Space, request: Request, { center, lowerBound }: Ball): Drop | undefined {
  let tooFew = request.skip;
  for (const { oneIn, shrinking } of STRAYS) {
    const ceiling = lowerBound / shrinking;
    if (ceiling <= space.tolerance(lowerBound)) break;
    const share = Math.floor(trackCount(space.tracks) / oneIn);
    const most = Math.min(Math.max(1, share), MOST_STRAYS);
    const drop =
      tooFew < most && fewest(space, { ...request, ceiling, start: center }, tooFew, most);
    if (drop) return drop;
    tooFew = Math.max(tooFew, most);
  }
  return undefined;
}

/**
 * The least skip above `tooFew` that brings the ball below the ceiling. A few strays are counted
 * exactly. For dozens that would take longer than reading the file, so the count is lowered only
 * until a short search fails.
 */
function fewest(
  space: Space,
  request: SearchRequest & { ceiling: number },
  tooFew: number,
  most: number,
): Drop | undefined {
  let { start } = request;
  // A further drop is rare, and a search that finds none uses up all that it is given.
  const effort = request.skip ? ADVICE_WORK / 4 : ADVICE_WORK;
  const without = (skip: number, mostWork: number, firstWillDo = false): Found | undefined => {
    const found = searchFor(space, { ...request, skip, start, mostWork, firstWillDo }).ball;
    start = found?.center ?? start;
    return found;
  };
  const isEnough = (skip: number, share = 1): boolean =>
    without(skip, share * effort, true) !== undefined;
  const radius = request.ceiling - 2 * space.tolerance(request.ceiling);
  /** A search with no work only descends from its start. That centre may miss fewer than `skip`. */
  const descend = (skip: number): number => {
    const center = without(skip, 0)?.center;
    const missed = center
      ? Math.max(tooFew + 1, tracksMissedBy({ center, radius }, space).length)
      : skip;
    return missed < skip ? descend(missed) : skip;
  };

  // One stray is the usual case, and the quickest to find.
  let enough = tooFew + 1;
  if (!isEnough(enough)) {
    if (++tooFew === most || !isEnough(most)) return undefined;
    enough = descend(most);
  }
  while (enough - tooFew > 1) {
    const areFew = enough <= FEW_STRAYS;
    const fewer = tooFew + Math.ceil((areFew ? 1 / 2 : 3 / 4) * (enough - tooFew - 1));
    if (isEnough(fewer, areFew ? 1 : 1 / 8)) enough = descend(fewer);
    else if (areFew) tooFew = fewer;
    else break;
  }
  const found = without(enough, enough <= FEW_STRAYS ? ADVICE_WORK : 0);
  return found && { skip: enough, found };
}

import {
  countOf,
  formatCount,
  positionsIn,
  prose,
  trackCount,
  type Ball,
  type Space,
} from '@tmtb/geom/internal';
import { searchFor, type Found, type SearchRequest } from '@tmtb/search/internal';
import { ADVICE_WORK } from '../advice/effort.js';
import { listIds } from '../list-ids.js';
import { option } from '../options/types.js';
import { countFrom } from '../options/values.js';
import { tracksMissedBy } from '../prepare/prepared.js';
import { chanceOf, coarseLeg, touchedLegs } from './reach/chance.js';
import type { Question, Request, Solved } from './question.js';

/**
 * Up to one track in so many is pointed out, if the ball is so many times as large with them as
 * without. Any ball shrinks as it skips more, so a larger share must gain more.
 */
const STRAYS = [
  { oneIn: 4, shrinking: 3 },
  { oneIn: 3, shrinking: 10 },
];
const MOST_STRAYS = 250;
const MOST_DROPS = 3;
const FEW_STRAYS = 20;
/** A longer list of ids than this may be cut short, so their number comes first. */
const FEW_IDS = 4;

/** The smallest ball that touches all but a few tracks. */
export const skip: Question = {
  options: [
    {
      key: 'skip',
      group: 'questions',
      label: 'Skip',
      help: 'touch all but this many tracks',
      task: 'place',
      example: ['--skip 2', 'where did all but two pass?'],
      value: countFrom(0),
      byDefault: '0',
    },
  ],

  pose(prepared, { skip }) {
    if (skip === undefined) return undefined;
    return {
      request: { skip },
      needsSearch: skip > 0 ? 'skip' : undefined,
      findings: (ball, criterion) => ({
        skipped: criterion.missedBy(ball).map((track) => prepared.idOf(track)),
      }),
      facts({ skipped = [] }) {
        const { length } = skipped;
        const count =
          length < skip
            ? [`only ${formatCount(length)} of the ${formatCount(skip)} allowed`]
            : length > FEW_IDS
              ? [countOf(length, 'track')]
              : [];
        return [{ label: 'Skipped', items: [...count, ...skipped] }];
      },
    };
  },

  advise(solved, contacts) {
    const { prepared, options, ball } = solved;
    const count = trackCount(prepared.given);
    // Of two tracks, either alone has a ball of no size. Lines that merely cross shrink with any skip.
    if (count < 3 || options.reach !== undefined) return [];
    const strays = coarseLeg(prepared, ball, touchedLegs(contacts))
      ? undefined
      : findStrays(solved);
    if (!strays) return [];
    const { skip, found, missed, isChance } = strays;
    const smaller = prepared.describeLength(found.radius) + (found.proven ? '' : ' or less');
    const ids = listIds(missed.map((track) => prepared.idOf(track)));
    const who =
      skip > 1 ? `${formatCount(missed.length)} of the ${formatCount(count)} tracks (${ids})` : ids;
    const next = isChance
      ? prose`But that ${prepared.shape}, which ${option('skip', skip)} shows, is likely no more than lines that happen to cross. Give ${option('reach')} with the distance that counts as near.`
      : prose`${option('skip', skip)} shows that ${prepared.shape}.`;
    return [
      prose`Without ${who}, the radius would be ${smaller} instead of ${prepared.describeLength(ball.radius)}. ${next}`,
    ];
  },
};

interface Strays {
  readonly skip: number;
  /** The ball without them. */
  readonly found: Found;
  readonly missed: readonly number[];
  /** Whether that ball is likely a chance crossing. */
  readonly isChance: boolean;
}

/**
 * About the fewest tracks to skip for the ball to shrink severalfold; and more, while it does so again.
 * Skipping enough always leaves a chance crossing, so one is given only if no real place comes first.
 */
function findStrays({ prepared, request, ball }: Solved): Strays | undefined {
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
 * exactly. For dozens, that would take longer than reading the file, so it ends at the first short search that fails.
 */
function fewest(
  space: Space,
  request: SearchRequest & { ceiling: number },
  tooFew: number,
  most: number,
): Drop | undefined {
  let { start } = request;
  const without = (skip: number, mostWork: number, firstWillDo = false): Found | undefined => {
    const found = searchFor(space, { ...request, skip, start, mostWork, firstWillDo });
    start = found?.center ?? start;
    return found;
  };
  const isEnough = (skip: number, mostWork = ADVICE_WORK): boolean =>
    without(skip, mostWork, true) !== undefined;
  const radius = request.ceiling - 2 * space.tolerance(request.ceiling);
  /** With no work allowed, a search only descends from its start, where fewer may then be too far. */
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
    if (isEnough(fewer, areFew ? ADVICE_WORK : ADVICE_WORK / 8)) enough = descend(fewer);
    else if (areFew) tooFew = fewer;
    else break;
  }
  const found = without(enough, enough <= FEW_STRAYS ? ADVICE_WORK : 0);
  return found && { skip: enough, found };
}

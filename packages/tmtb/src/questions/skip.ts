import {
  countOf,
  formatCount,
  prose,
  trackCount,
  type Ball,
  type Space,
} from '@tmtb/geom/internal';
import { searchFor, type Found } from '@tmtb/search/internal';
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
const FEW_STRAYS = 5;
/** The number of strays may be too large by this share. */
const SPARE_SHARE = 1 / 10;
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
 * The fewest tracks to skip for the ball to shrink severalfold; and more, while it does so again.
 * Skipping enough always leaves a chance crossing, so one is given only if no real place comes first.
 */
function findStrays({ prepared, request, ball }: Solved): Strays | undefined {
  const { space } = prepared;
  const tracks = [...Array(trackCount(space.tracks)).keys()];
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

/** About the fewest tracks to skip, beyond those that a ball skips, for it to shrink enough. */
function nextDrop(space: Space, request: Request, ball: Ball): Pick<Strays, 'skip' | 'found'> | undefined {
  let tooFew = request.skip;
  for (const { oneIn, shrinking } of STRAYS) {
    const ceiling = ball.lowerBound / shrinking;
    if (ceiling <= space.tolerance(ball.lowerBound)) break;
    const share = Math.floor(trackCount(space.tracks) / oneIn);
    const most = Math.min(Math.max(1, share), MOST_STRAYS);
    let start = ball.center;
    // A few strays deserve a proof. Of dozens, the number need only be about right.
    const without = (skip: number, firstWillDo = false): Found | undefined => {
      const mostWork = skip <= FEW_STRAYS || skip === most ? ADVICE_WORK : ADVICE_WORK / 4;
      const found = searchFor(space, { ...request, skip, ceiling, firstWillDo, start, mostWork });
      start = found?.center ?? start;
      return found;
    };
    const skip = fewest(tooFew, most, (skip) => without(skip, true) !== undefined);
    const found = skip <= most && without(skip);
    if (found) return { skip, found };
    tooFew = Math.max(tooFew, most);
  }
  return undefined;
}

/** About the least number above `tooFew` that is enough, by bisection; or Infinity if `most` is not. */
function fewest(tooFew: number, most: number, isEnough: (skip: number) => boolean): number {
  if (tooFew >= most) return Infinity;
  // One stray is the usual case, and the quickest to find.
  if (isEnough(++tooFew)) return tooFew;
  if (tooFew === most || !isEnough(most)) return Infinity;
  let enough = most;
  while (enough - tooFew > Math.max(1, SPARE_SHARE * enough)) {
    const middle = (tooFew + enough) >> 1;
    if (isEnough(middle)) enough = middle;
    else tooFew = middle;
  }
  return enough;
}

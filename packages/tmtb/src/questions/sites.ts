import { badOption, formatCount, prose, type Message } from '@tmtb/core/internal';
import { norm, trackCount, type Ball } from '@tmtb/geom/internal';
import { searchFor } from '@tmtb/search/internal';
import { ADVICE_WORK } from '../advice/effort.js';
import { option } from '../options/types.js';
import { countFrom, LENGTH } from '../options/values.js';
import type { Prepared } from '../prepare/prepared.js';
import type { Contact } from '../report/touches.js';
import type { RankedBall } from '../solution.js';
import type { Question, Solved, Tools } from './question.js';
import { chanceIn } from './reach/chance.js';

export interface SiteOptions {
  /** How many places to find. Each is the best centre at least `apart` from the earlier ones. */
  readonly sites?: number;
  /** By default the first ball's diameter, or a tenth of the way to the farthest fix if that is more. */
  readonly apart?: number;
}

declare module '../options/types.js' {
  interface SolveOptions extends SiteOptions {}
}

declare module '../solution.js' {
  interface Solution {
    /** With `sites`: the best places, best first. There are fewer if no more fit. */
    readonly sites?: Site[];
    /** With two or more `sites`: how far apart they were kept. */
    readonly apart?: number;
  }
}

/** By default, sites are at least this share of the way to the farthest fix apart. */
const APART_SHARE = 0.1;
/** Each site must keep clear of all the earlier ones, so the work grows as the square of their number. */
const MOST_SITES = 1000;

/** A rival centre lies at least half a radius away, and at least this share of a binding track's extent. */
const LEAST_SHARE_AWAY = 0.01;
/** A rival's radius may exceed the best by this share of the distance between the two centres. */
const STEEPEST_SLOPE = 0.02;

/** The best few places, each at some distance from the better ones. */
export const sites: Question<SiteOptions> = {
  options: [
    {
      key: 'sites',
      group: 'questions',
      label: 'Sites',
      help: 'list this many best places, up to 1,000',
      task: 'place',
      example: ['--sites 3 --apart 2km', 'which three places come closest?'],
      value: countFrom(1),
      byDefault: '1',
    },
    {
      key: 'apart',
      group: 'questions',
      label: 'Distance between sites',
      help: 'the least distance between sites, as 2km',
      task: 'place',
      value: LENGTH,
      byDefault: 'automatic',
      qualifies: 'sites',
    },
  ],

  pose(prepared, { sites: count, apart: given, reach = 0 }) {
    if (count === undefined) return undefined;
    let stopped = false;
    return {
      needsSearch: 'sites',
      run(best, tools) {
        // Known places are distinct already.
        const spaced = count > 1 && (given !== undefined || !tools.criterion.candidates);
        const apart = spaced ? (given ?? defaultApart(prepared, best, reach)) : undefined;
        const ranking = rank(prepared, best, Math.min(count, MOST_SITES), apart ?? 0, tools);
        stopped = ranking.stopped;
        return { sites: ranking.balls.map(tools.describe), ...(apart && { apart }) };
      },
      warnings({ solution }) {
        const { sites: { length } = [], apart = NaN } = solution;
        if (length === count) return [];
        const why = stopped
          ? 'are listed: the search stopped before it could rank the next.'
          : length === MOST_SITES
            ? 'are listed.'
            : Number.isNaN(apart)
              ? 'are listed, since there are no more known places.'
              : prose`fit: no allowed place is ${prepared.describeLength(apart)} from all of them. Give a smaller ${option('apart')}.`;
        const most =
          count > MOST_SITES ? ` No list is longer than ${formatCount(MOST_SITES)}.` : '';
        return [prose`Only ${formatCount(length)} of ${formatCount(count)} sites ${why}${most}`];
      },
      siteColumn: (all) => ({
        heading: '',
        cells: all.map(({ atLimit }) => (atLimit ? 'at the spacing limit' : '')),
      }),
    };
  },

  advise: adviseOnRival,
};

/** Best first. There are fewer than `count` if no more fit, or if a search was stopped. */
function rank(
  { space }: Prepared,
  best: Ball,
  count: number,
  apart: number,
  { request, criterion, search, clock }: Tools,
): { balls: RankedBall[]; stopped: boolean } {
  const balls = [ranked(best, false)];
  while (balls.length < count) {
    const taken = balls.map(({ center }) => ({ center, radius: apart }));
    const avoidBalls = [...request.avoidBalls, ...(apart > 0 ? taken : [])];
    const besides = taken.map(({ center }) => center);
    if (clock.isOver()) return { balls, stopped: true };
    const { ball: next, finished } = search({ avoidBalls, besides });
    // An unfinished search may have missed a better site, and then the order would be wrong.
    if (!next || !finished) return { balls, stopped: !finished };
    const chart = space.chartAt(next.center);
    const limit =
      apart + Math.max(space.boundaryTolerance(next.radius), criterion.tolerance(next.radius));
    const onLimit =
      next.constrained && balls.some(({ center }) => norm(chart.offsetOf(center)) <= limit);
    balls.push(ranked(next, onLimit));
  }
  return { balls, stopped: false };
}

function ranked({ center, radius, lowerBound, proven }: Ball, atLimit: boolean): RankedBall {
  return { center, radius, lowerBound, proven, atLimit };
}

/** Far enough that balls do not overlap, and that a tiny one is not followed by its neighbours. */
function defaultApart({ space }: Prepared, { center, radius }: Ball, reach: number): number {
  const chart = space.chartAt(center);
  let spread = 0;
  for (let track = 0; track < trackCount(space.tracks); track++) {
    spread = Math.max(spread, chart.spreadOf(track));
  }
  const least = Math.max(2 * radius, reach > 0 ? 2 * reach : APART_SHARE * spread);
  if (least <= space.tolerance(0)) {
    throw badOption(
      prose`All fixes are in one place, so ${option('sites')} needs a distance: give ${option('apart')}.`,
    );
  }
  const step = 10 ** (Math.floor(Math.log10(least)) - 1);
  return Number((Math.ceil(least / step) * step).toPrecision(2));
}

/** Says so if a centre elsewhere is about as good. */
function adviseOnRival(solved: Solved, contacts: readonly Contact[]): Message[] {
  const { prepared, options, request, ball } = solved;
  // The area says where else it could be, and so does the warning of a chance crossing.
  if (options.reach !== undefined || chanceIn(solved, contacts)) return [];
  const [{ space }, { center, radius }] = [prepared, ball];
  const binding = Math.max(
    0,
    contacts.findIndex(({ touch }) => touch.binding),
  );
  const chart = space.chartAt(center);
  const tolerance = space.boundaryTolerance(radius);
  const away = Math.max(radius / 2, LEAST_SHARE_AWAY * chart.spreadOf(binding));
  if (STEEPEST_SLOPE * away <= tolerance) return [];
  const rival = searchFor(space, {
    ...request,
    avoidBalls: [...request.avoidBalls, { center, radius: away }],
    ceiling: radius + Math.min(STEEPEST_SLOPE * away, radius / 2) + tolerance,
    firstWillDo: true,
    mostWork: ADVICE_WORK,
  }).ball;
  if (!rival) return [];
  const distance = prepared.describeDistance(norm(chart.offsetOf(rival.center)));
  const does = rival.radius < radius - tolerance ? 'even better' : 'about as well';
  return [
    prose`This is not the only best centre: a place ${distance} away does ${does}, with a radius of ${prepared.describeLength(rival.radius)}. ${option('sites', 5)} lists other places.`,
  ];
}

import { countOf, formatCount, prose, type Area } from '@tmtb/core/internal';
import { ballOf, positionsIn, sizeOf, type Ball, type Point } from '@tmtb/geom/internal';
import { areaWithin, type Outcome } from '@tmtb/search/internal';
import { option } from '../../options/types.js';
import { LENGTH } from '../../options/values.js';
import type { Prepared } from '../../prepare/prepared.js';
import type { Solution } from '../../solution.js';
import { conditionOf, type Criterion, type Query } from '../criterion.js';
import type { Question, Tools } from '../question.js';
import { describeArea } from './describe-area.js';
import { Counter } from './fullest.js';
import { runnerUpTo } from './runner-up.js';

export interface ReachOptions {
  /**
   * A track has been at a place if it came within this distance. With no `skip`, tmtb finds the
   * most tracks that any one place has within reach, and then the smallest ball on that many.
   */
  readonly reach?: number;
}

/** How many tracks came near a place. */
export interface ReachCount {
  /** The `reach` that was given. */
  readonly distance: number;
  /** How many tracks come within it of the centre. */
  readonly tracks: number;
  /** No allowed place has more. */
  readonly atMost: number;
}

declare module '../../options/types.js' {
  interface SolveOptions extends ReachOptions {}
}

declare module '../../solution.js' {
  interface Findings {
    /** With `reach`. */
    readonly reach?: ReachCount;
  }

  interface Solution {
    /** With `reach`, in two dimensions: all centres that are within it of the same tracks. */
    readonly area?: Area;
  }
}

/** The count is what was asked, so the proof of its ball gets only this much work: a second or two. */
const MOST_WORK_ON_BALL = 600_000;
/** A stay or a meeting is proven fix by fix, so it gets this much more for each: under the time to read it. */
const WORK_PER_TIMED_FIX = 0.1;

/** The place that most tracks came near, and then the smallest ball on that many. */
export const reach: Question<ReachOptions> = {
  options: [
    {
      key: 'reach',
      group: 'questions',
      label: 'Reach',
      help: 'find the place that most tracks came this near, as 100m',
      task: 'place',
      example: ['--reach 100m', 'where did most come within 100 m?'],
      value: LENGTH,
    },
  ],

  pose(prepared, { reach: distance, skip, sites, at, avoid, within }) {
    if (distance === undefined) return undefined;
    const size = sizeOf(prepared.given);
    const all = size.tracks;
    const counts = new WeakMap<Point, Count>();
    const countFor = ({ center }: Ball): Count => counts.get(center) as Count;
    const near = `within ${prepared.describeDistance(distance)}`;
    const place = at ? 'known place' : (avoid ?? within) ? 'allowed place' : 'place';
    return {
      needsSearch: 'reach',
      criterion(inner) {
        const counter = new Counter(inner, distance, all);
        return {
          ...inner,
          search(query) {
            const { count, ...outcome } = searchWithin(
              inner,
              counter,
              size,
              query,
              skip === undefined,
            );
            if (outcome.ball && count) counts.set(outcome.ball.center, count);
            return outcome;
          },
        };
      },
      settled: (best) => ({ skip: countFor(best).skip }),
      findings(ball, criterion) {
        const { tracks, atMost } = countFor(ball);
        const count = { distance, tracks, atMost };
        // With `skip`, that question names them.
        if (skip !== undefined) return { reach: count };
        return { reach: count, skipped: criterion.missedBy(ball).map((one) => prepared.idOf(one)) };
      },
      run: (best, tools) => areaAbout(best, distance, skip === undefined, prepared, tools),
      warnings(solved) {
        const { tracks, atMost, inner } = countFor(solved.ball);
        const condition = conditionOf(inner);
        if (tracks === 0 && atMost > 0 && skip !== undefined) {
          return [
            prose`No track came ${near} of this centre${condition}, which ${option('skip')} chose. Leave that out to find the ${place} that most tracks came near.`,
          ];
        }
        if (tracks === 0 && atMost === 0) {
          return [
            prose`No track came ${near} of any ${place}${condition}, so this ${prepared.shape} is no finding. Give a larger ${option('reach')}.`,
          ];
        }
        const { area } = solved.solution;
        if (!area && tracks > 0 && hasArea(prepared, inner) && solved.clock.isSpent())
          return [
            prose`There was no time left to outline the area. Give a longer ${option('timeLimit')}.`,
          ];
        const isAlone = skip === undefined && sites === undefined;
        const other = isAlone && runnerUpTo(solved, inner, distance, tracks);
        if (!other) return [];
        return [
          prose`Another place, ${prepared.describeDistance(other.away)} away, does about as well: ${countOf(other.count, 'track')} came ${near} of it${condition}. ${option('sites', 5)} lists such places.`,
        ];
      },
      lead({ reach: { tracks = 0, atMost = 0 } = {}, proven }, criterion) {
        // With one known place there is no other, and a search that was stopped has ruled out no count.
        const isOnly = at?.length === 1 || typeof at?.[0] === 'number';
        const bound =
          atMost === tracks
            ? isOnly
              ? ''
              : `, and no ${place} has more`
            : skip === undefined && !proven
              ? ''
              : `, though another ${place} may have ${formatCount(atMost)}`;
        return `${formatCount(tracks)} of ${countOf(all, 'track')} came ${near}${at ? '' : ' of one place'}${conditionOf(criterion)}${bound}`;
      },
      facts: ({ area }) => [{ label: 'Area', items: area ? describeArea(area, prepared) : [] }],
      siteColumn: (sites) => ({
        heading: near,
        cells: sites.map((site) => formatCount(site.reach?.tracks ?? 0)),
      }),
    };
  },
};

/** What is known of the tracks within reach of a ball's centre. */
interface Count {
  /** The criterion that was searched with, which knows nothing of the reach. */
  readonly inner: Criterion;
  /** How many tracks its ball may miss. */
  readonly skip: number;
  /** How many are within reach of its centre, and the most that any place can have. */
  readonly tracks: number;
  readonly atMost: number;
}

/** @param counts Whether the count chooses the ball. If not, `skip` does, and the count only judges it. */
function searchWithin(
  inner: Criterion,
  counter: Counter,
  { tracks: all, fixes }: { tracks: number; fixes: number },
  query: Query,
  counts: boolean,
): Outcome & { count?: Count } {
  const given = counts ? undefined : inner.search(query);
  const { count, atMost, centers } = counter.fullest(query);
  const skip = counts ? all - Math.max(1, count) : (query.skip ?? 0);
  const mostWork = MOST_WORK_ON_BALL + (inner.timeless ? 0 : WORK_PER_TIMED_FIX * fixes);
  const { ball, finished } =
    given ??
    (count === 0 || inner.candidates
      ? inner.search({ ...query, skip, among: centers })
      : smallestFrom(centers[0], counter.reach, inner, { ...query, skip, mostWork }));
  const isOpen = counts && count < atMost;
  if (!ball) return { finished };
  const tracks = counter.countAt(ball.center);
  return {
    ball: { ...ball, proven: ball.proven && !isOpen },
    finished: finished && !isOpen,
    // The tolerance of the reach can let a place beat a bound that holds for the reach itself.
    count: { inner, skip, tracks, atMost: Math.max(atMost, tracks) },
  };
}

/** The smallest ball on as many tracks as this centre has. It need not be proven to be finished. */
function smallestFrom(
  center: Point,
  reach: number,
  inner: Criterion,
  query: Query & { skip: number },
): Outcome {
  // Above the radius that this centre needs, so that the search returns a ball with its bound.
  const ceiling = reach + 3 * inner.tolerance(reach);
  const { ball } = inner.search({ ...query, ceiling, start: center });
  if (ball) return { ball, finished: true };
  const radius = inner.radiusAt(center, query.skip);
  const measured = ballOf(center, radius, 0, inner.tolerance(radius));
  return { ball: { ...measured, constrained: false }, finished: true };
}

function hasArea({ given }: Prepared, criterion: Criterion): boolean {
  return given.dimension === 2 && !criterion.candidates;
}

/** Where else the centre could lie, and still have the same tracks within reach. */
function areaAbout(
  { center, radius }: Ball,
  reach: number,
  counts: boolean,
  prepared: Prepared,
  { criterion, request, clock }: Tools,
): Pick<Solution, 'area'> {
  if (!hasArea(prepared, criterion) || clock.isSpent()) return {};
  const { space, given } = prepared;
  const missed = new Set(criterion.missedBy({ center, radius: reach }));
  const tracks = positionsIn(given).filter((track) => !missed.has(track));
  if (tracks.length === 0) return {};
  const area = areaWithin(space, {
    ...request,
    tracks,
    reach,
    tolerance: criterion.tolerance(reach),
    condition: criterion.conditionOn?.(tracks),
    center,
    radius: counts ? radius : criterion.radiusAt(center, missed.size),
    clock,
  });
  return area ? { area } : {};
}

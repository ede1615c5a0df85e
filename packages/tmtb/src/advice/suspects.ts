import { prose, type Message } from '@tmtb/core/internal';
import { trackCount, type Ball, type TrackSet } from '@tmtb/geom/internal';
import { listIds } from '../list-ids.js';
import { option, type TrimOptions } from '../options/types.js';
import { spaceOf, type Prepared } from '../prepare/prepared.js';
import { hasTimes } from '../prepare/trim/trim.js';
import { rulerFor, Trimmer, type TimedTracks } from '../prepare/trim/trimmer.js';
import type { Criterion } from '../questions/criterion.js';
import type { Solved } from '../questions/question.js';
import type { Contact } from '../report/touches.js';
import { longGaps, wildFixes, type Doubt } from './doubts.js';
import { ADVICE_WORK } from './effort.js';
import { UsualLegs } from './usual-legs.js';

interface Limit {
  readonly track: number;
  readonly limit: number;
}

/** A limit under this many times the usual leg would cut ordinary legs. Twice it is preferred. */
const CLEAR_OF_USUAL = 1.5;

/** Sites, and where each track that counts at one comes nearest to it. */
interface Reliance {
  readonly prepared: Prepared;
  readonly options: TrimOptions;
  readonly criterion: Criterion;
  /** What a site is called. */
  readonly noun: string;
  readonly sites: readonly (Pick<Ball, 'center' | 'radius'> & {
    readonly approaches: readonly (Omit<Contact, 'touch'> & { readonly track: number })[];
  })[];
  /** If the one site is a smallest ball: how many tracks it may miss, and how to find it again. */
  readonly smallest?: { readonly skip: number; again(left: Criterion): Ball | undefined };
}

/** Warns where a track counts only by a long gap or a wild fix, unless an option deals with those. */
export function adviseOnSuspects(reliance: Reliance): Message[] {
  const { given, geographic } = reliance.prepared;
  if (!hasTimes(given)) return [];
  const ruler = rulerFor(given, geographic);
  const legs = new UsualLegs(given, ruler);
  return [longGaps(legs), wildFixes(legs, ruler, geographic)]
    .filter(({ option }) => reliance.options[option] === undefined)
    .map((doubt) => warningAbout(doubt, reliance, given))
    .filter((warning) => warning !== undefined);
}

/** For a smallest ball, the warning also says what the radius would be without them. */
export function adviseOnSolution(solved: Solved, contacts: readonly Contact[]): Message[] {
  const { prepared, request, criterion, ball } = solved;
  const approaches = contacts.flatMap((one, track) => (one.touch.skipped ? [] : { ...one, track }));
  const again = (left: Criterion): Ball | undefined => {
    const start = left.timeless ? undefined : ball.center;
    if (!criterion.candidates)
      return left.search({ ...request, mostWork: ADVICE_WORK, start }).ball;
    const radius = left.radiusAt(ball.center, request.skip);
    return radius < Infinity ? { ...ball, radius, proven: false } : undefined;
  };
  const [sites, smallest] = [[{ ...ball, approaches }], { skip: request.skip, again }];
  return adviseOnSuspects({ ...solved, noun: prepared.shape, sites, smallest });
}

function warningAbout(
  doubt: Doubt,
  { prepared, criterion, noun, sites, smallest }: Reliance,
  tracks: TimedTracks,
): Message | undefined {
  const found = sites.flatMap(({ approaches }, site) =>
    approaches.flatMap((approach) => {
      const leg = doubt.find(approach.track, approach);
      return leg ? [{ site, track: approach.track, ...leg }] : [];
    }),
  );
  if (found.length === 0) return undefined;

  const usual = doubt.usual(new Set(found.map(({ track }) => track)));
  const suspects = found.map(({ least, ...leg }) => {
    const roomy = Math.max(least, 2 * CLEAR_OF_USUAL * usual);
    return { ...leg, limit: Math.min(leg.value / 2, roomy || Infinity) };
  });
  // Each result overwrites the one before, so that advice never holds two copies of the tracks.
  let latest: TrackSet | undefined;
  const trimmed = (limits: readonly Limit[]): Criterion => {
    const trimmer = new Trimmer(tracks);
    for (const { track, limit } of limits) doubt.trim(trimmer, track, limit);
    latest = trimmer.remainder(latest).tracks;
    return criterion.on(spaceOf(latest, prepared.geographic));
  };
  const radiusOf = (found?: Ball): string =>
    found ? (found.proven ? '' : 'up to ') + prepared.describeLength(found.radius) : 'larger';

  const left = trimmed(suspects);
  const toleranceOf = (radius: number): number =>
    Math.max(prepared.space.boundaryTolerance(radius), left.tolerance(radius));
  const culprits = sites.flatMap(({ center, radius }, site) => {
    const here = suspects.filter((one) => one.site === site);
    if (here.length === 0) return [];
    const roomy = radius + toleranceOf(radius) - left.tolerance(radius);
    const missed = new Set(left.missedBy({ center, radius: roomy }));
    const lost = here.filter(({ track }) => missed.has(track));
    // A meeting that breaks up may keep the suspects, at another time, and lose others.
    return lost.length === 0 && smallest && missed.size > smallest.skip ? here : lost;
  });
  if (culprits.length === 0) return undefined;
  // Some other centre may be just as good.
  const [without, { radius }] = [smallest?.again(left), sites[0]];
  if (without && without.radius <= radius + toleranceOf(radius)) return undefined;

  const who = listIds([...new Set(culprits.map(({ track }) => prepared.idOf(track)))]);
  const cause = doubt.describe(who, culprits[0].value, !criterion.timeless, noun);
  const { text, limit } = doubt.round(
    culprits.reduce((low, { limit }) => Math.min(low, limit), Infinity),
  );
  if (limit < CLEAR_OF_USUAL * usual) {
    const effect = smallest ? ` Without that the radius would be ${radiusOf(without)}.` : '';
    return prose`${cause}${effect} ${option(doubt.option)} would remove it, but only at a limit that also cuts ordinary legs of other tracks.`;
  }
  if (!smallest) return prose`${cause} ${option(doubt.option, limit, text)} leaves such legs out.`;
  const everywhere = Array.from({ length: trackCount(tracks) }, (_, track) => ({ track, limit }));
  return prose`${cause} With ${option(doubt.option, limit, text)} the radius would be ${radiusOf(smallest.again(trimmed(everywhere)))}.`;
}

import { prose, trackCount, type Ball, type Message } from '@tmtb/geom/internal';
import { listIds } from '../list-ids.js';
import { option } from '../options/types.js';
import { spaceOf } from '../prepare/prepared.js';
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

/** Warns where the ball owes its size to a long gap or a wild fix, unless an option deals with it. */
export function adviseOnSuspects(solved: Solved, contacts: readonly Contact[]): Message[] {
  const { given, geographic } = solved.prepared;
  if (!hasTimes(given)) return [];
  const ruler = rulerFor(given, geographic);
  const legs = new UsualLegs(given, ruler);
  return [longGaps(legs), wildFixes(legs, ruler, geographic)]
    .filter(({ option }) => solved.options[option] === undefined)
    .map((doubt) => warningAbout(doubt, solved, given, contacts))
    .filter((warning) => warning !== undefined);
}

function warningAbout(
  doubt: Doubt,
  { prepared, request, criterion, ball }: Solved,
  tracks: TimedTracks,
  contacts: readonly Contact[],
): Message | undefined {
  const found = contacts.flatMap((contact, track) => {
    const leg = !contact.touch.skipped && doubt.find(track, contact);
    return leg ? [{ track, ...leg }] : [];
  });
  if (found.length === 0) return undefined;

  const usual = doubt.usual(new Set(found.map(({ track }) => track)));
  const suspects = found.map(({ track, value, least }) => {
    const roomy = Math.max(least, 2 * CLEAR_OF_USUAL * usual);
    return { track, value, limit: Math.min(value / 2, roomy || Infinity) };
  });
  const trimmed = (limits: readonly Limit[]): Criterion => {
    const trimmer = new Trimmer(tracks);
    for (const { track, limit } of limits) doubt.trim(trimmer, track, limit);
    return criterion.on(spaceOf(trimmer.remainder().tracks, prepared.geographic));
  };
  const solved = (left: Criterion): Ball | undefined => {
    if (!criterion.candidates)
      return left.search({
        ...request,
        mostWork: ADVICE_WORK,
        ...(!left.timeless && { start: ball.center }),
      }).ball;
    const radius = left.radiusAt(ball.center, request.skip);
    return radius < Infinity ? { ...ball, radius, proven: false } : undefined;
  };
  const radiusOf = (found?: Ball): string =>
    found ? (found.proven ? '' : 'up to ') + prepared.describeLength(found.radius) : 'larger';

  const left = trimmed(suspects);
  const tolerance = Math.max(
    prepared.space.boundaryTolerance(ball.radius),
    left.tolerance(ball.radius),
  );
  const radius = ball.radius + tolerance - left.tolerance(ball.radius);
  const missed = new Set(left.missedBy({ center: ball.center, radius }));
  const lost = suspects.filter(({ track }) => missed.has(track));
  // A meeting that breaks up may keep the suspects, at another time, and lose others.
  const culprits = lost.length === 0 && missed.size > request.skip ? suspects : lost;
  if (culprits.length === 0) return undefined;
  // Some other centre may be just as good.
  const without = solved(left);
  if (without && without.radius <= ball.radius + tolerance) return undefined;

  const who = listIds(culprits.map(({ track }) => prepared.idOf(track)));
  const cause = doubt.describe(who, culprits[0].value, !criterion.timeless, prepared.shape);
  const { text, limit } = doubt.round(
    culprits.reduce((low, { limit }) => Math.min(low, limit), Infinity),
  );
  if (limit < CLEAR_OF_USUAL * usual) {
    return prose`${cause} Without that the radius would be ${radiusOf(without)}. ${option(doubt.option)} would remove it, but only at a limit that also cuts ordinary legs of other tracks.`;
  }
  const everywhere = Array.from({ length: trackCount(tracks) }, (_, track) => ({ track, limit }));
  return prose`${cause} With ${option(doubt.option, limit, text)} the radius would be ${radiusOf(solved(trimmed(everywhere)))}.`;
}

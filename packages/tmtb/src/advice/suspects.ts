import { trackCount, type Ball, type Space } from '@tmtb/geom';
import { searchFor } from '@tmtb/search/internal';
import { spaceOf } from '../input.js';
import type { Problem } from '../problem.js';
import type { Contact } from '../touches.js';
import { rulerFor } from '../trim/ruler.js';
import { hasTimes, type TrimOptions } from '../trim/trim.js';
import { Trimmer, type TimedTracks } from '../trim/trimmer.js';
import { listIds } from '../wording.js';
import { longGaps, wildFixes, type Doubt } from './doubts.js';
import { ADVICE_BOXES } from './effort.js';
import { UsualLegs } from './usual-legs.js';

interface Limit {
  readonly track: number;
  readonly limit: number;
}

/** A limit spares ordinary legs from this many times the usual, and is best at twice that. */
const CLEAR_OF_USUAL = 1.5;

/** Warns where the ball owes its size to a long gap or a wild fix, unless an option deals with it. */
export function adviseOnSuspects(
  problem: Problem,
  ball: Ball,
  contacts: readonly Contact[],
  options: TrimOptions,
): string[] {
  const { given, geographic } = problem;
  if (!hasTimes(given)) return [];
  const ruler = rulerFor(given, geographic);
  const legs = new UsualLegs(given, ruler);
  return [longGaps(legs), wildFixes(legs, ruler, geographic)]
    .filter(({ option }) => options[option] === undefined)
    .flatMap((doubt) => warningAbout(doubt, problem, given, ball, contacts) ?? []);
}

function warningAbout(
  doubt: Doubt,
  problem: Problem,
  tracks: TimedTracks,
  { center, radius }: Ball,
  contacts: readonly Contact[],
): string | undefined {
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
  const trimmed = (limits: readonly Limit[]): Space => {
    const trimmer = new Trimmer(tracks);
    for (const { track, limit } of limits) doubt.trim(trimmer, track, limit);
    return spaceOf(trimmer.remainder().tracks, problem.geographic);
  };
  const solved = (space: Space): Ball | undefined =>
    searchFor(space, { ...problem.request, mostBoxes: ADVICE_BOXES });
  const radiusOf = (ball?: Ball): string =>
    ball ? (ball.proven ? '' : 'up to ') + problem.describeLength(ball.radius) : 'larger';

  const space = trimmed(suspects);
  const chart = space.chartAt(center);
  const reach = radius + space.boundaryTolerance(radius);
  const culprits = suspects.filter(({ track }) => chart.distanceTo(track, reach) > reach);
  if (culprits.length === 0) return undefined;
  // Some other centre may be just as good.
  const without = solved(space);
  if (without && without.radius <= reach) return undefined;

  const who = listIds(culprits.map(({ track }) => problem.idOf(track)));
  const cause = doubt.describe(who, culprits[0].value);
  const { text, limit } = doubt.spell(
    culprits.reduce((low, { limit }) => Math.min(low, limit), Infinity),
  );
  if (limit < CLEAR_OF_USUAL * usual) {
    return `${cause} Without that the radius would be ${radiusOf(without)}. ${doubt.flag} would remove it, but only at a limit that also cuts ordinary legs of other tracks.`;
  }
  const everywhere = Array.from({ length: trackCount(tracks) }, (_, track) => ({ track, limit }));
  return `${cause} With ${doubt.flag} ${text} the radius would be ${radiusOf(solved(trimmed(everywhere)))}.`;
}

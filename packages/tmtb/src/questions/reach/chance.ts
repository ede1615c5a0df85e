import { prose, type Message } from '@tmtb/core/internal';
import { fixAt, norm, PartEnds, type Ball } from '@tmtb/geom/internal';
import { searchFor } from '@tmtb/search/internal';
import { ADVICE_WORK } from '../../advice/effort.js';
import { option } from '../../options/types.js';
import type { Prepared } from '../../prepare/prepared.js';
import type { Contact } from '../../report/touches.js';
import type { Request, Solved } from '../question.js';

/** A ball below this share of the legs that make it is finer than the fixes can show. */
const FINEST_SHARE = 1 / 20;
/** Another place does about as well if its radius is within this factor, or this share of a leg. */
const AS_WELL = { factor: 3, share: 1 / 100 };
const MOST_LEGS = 200;
/** An area singles out no place if it is as large as this many circles of the reach. */
const WIDE = 10;

/** Why a ball looks like no more than straight lines that happen to cross. */
interface Chance {
  /** The usual length of the legs that touch it. */
  readonly leg: number;
  /** How far away another place does about as well. */
  readonly away: number;
}

/** Several pieces of advice depend on the verdict, which takes a search. */
const verdicts = new WeakMap<Solved, Chance | undefined>();

export function adviseOnChance(solved: Solved, contacts: readonly Contact[]): Message[] {
  const ofArea = adviseOnArea(solved);
  const chance = ofArea.length === 0 && chanceIn(solved, contacts);
  if (!chance) return ofArea;
  const [leg, away] = [chance.leg, chance.away].map((one) => solved.prepared.describeDistance(one));
  const others = solved.options.sites === undefined && prose` (${option('sites', 5)} lists others)`;
  // With a reach, the area or the runner-up tells of the other place.
  const rest = solved.solution.reach
    ? prose`. Judge known places with ${option('at')}, or map the source with tmtb locate`
    : prose`, and a place ${away} away does about as well${others || ''}. Give ${option('reach')} with the distance that counts as near, or judge known places with ${option('at')}`;
  return [
    prose`This is likely a chance crossing of lines, or a shared road, and no special place. The fixes that make it are some ${leg} apart${rest}.`,
  ];
}

/** With a reach, the smallest ball is only one point of an area in which every point does as well. */
export function adviseOnArea({ prepared, solution: { area, reach } }: Solved): Message[] {
  if (!area || !reach || reach.tracks < 2 || area.size < WIDE * Math.PI * reach.distance ** 2)
    return [];
  return [
    prose`This centre is likely a chance crossing of lines, or a shared road, and no special place: the same tracks come within reach of places up to ${prepared.describeDistance(area.farthest)} away. Judge known places with ${option('at')}, or map the source with tmtb locate.`,
  ];
}

/** The verdict on the answer itself. */
export function chanceIn(solved: Solved, contacts: readonly Contact[]): Chance | undefined {
  const { prepared, request, ball } = solved;
  if (!verdicts.has(solved))
    verdicts.set(solved, chanceOf(prepared, request, ball, touchedLegs(contacts)));
  return verdicts.get(solved);
}

/** @param legs The leg on which each track that the ball touches comes nearest. */
export function chanceOf(
  prepared: Prepared,
  request: Request,
  ball: Ball,
  legs: readonly number[],
): Chance | undefined {
  const leg = coarseLeg(prepared, ball, legs);
  if (leg === undefined) return undefined;
  const { space } = prepared;
  const rival = searchFor(space, {
    ...request,
    avoidBalls: [...request.avoidBalls, { center: ball.center, radius: leg }],
    ceiling: Math.max(AS_WELL.factor * ball.radius, AS_WELL.share * leg),
    firstWillDo: true,
    mostWork: 4 * ADVICE_WORK,
  }).ball;
  return rival && { leg, away: norm(space.chartAt(ball.center).offsetOf(rival.center)) };
}

export function touchedLegs(contacts: readonly Contact[]): number[] {
  return contacts.filter(({ touch }) => !touch.skipped).map(({ segment }) => segment);
}

/** The median length of the legs that touch a ball, if the ball is far smaller than that. */
export function coarseLeg(
  { space }: Prepared,
  { radius }: Ball,
  legs: readonly number[],
): number | undefined {
  const ends = new PartEnds(space.tracks);
  const lengths = legs.slice(0, MOST_LEGS).map((leg) => {
    const start = space.chartAt(fixAt(space.tracks, leg));
    return norm(start.offsetOf(fixAt(space.tracks, ends.endOf(leg))));
  });
  const median = lengths.sort((a, b) => a - b)[lengths.length >> 1];
  return legs.length > 1 && radius < FINEST_SHARE * median ? median : undefined;
}

import type { Ball } from '@tmtb/geom';
import { formatDuration } from '@tmtb/geom/format';
import { searchFor } from '@tmtb/search';
import { spaceOf } from '../input.js';
import type { Problem } from '../problem.js';
import type { Contact } from '../touches.js';
import { rulerFor } from '../trim/ruler.js';
import { hasTimes, type TrimOptions } from '../trim/trim.js';
import { Trimmer } from '../trim/trimmer.js';
import { listIds } from '../wording.js';
import { ADVICE_BOXES } from './effort.js';
import { UsualLegs } from './usual-legs.js';

/** A track that reaches the ball by a doubtful leg, and the limit that would remove the leg. */
interface Suspect {
  readonly track: number;
  readonly leg: number;
  readonly limit: number;
}

/** Warns where the ball owes its size to a long gap or a wild fix, unless an option deals with it. */
export function adviseOnSuspects(
  problem: Problem,
  ball: Ball,
  contacts: readonly Contact[],
  { maxGap, maxSpeed }: TrimOptions,
): string[] {
  const { given, geographic } = problem;
  if (!hasTimes(given)) return [];
  const ruler = rulerFor(given, geographic);
  const usual = new UsualLegs(given, ruler);
  const [gaps, spikes]: Suspect[][] = [[], []];
  contacts.forEach(({ touch, segment, fraction }, track) => {
    if (touch.skipped) return;
    const isBetweenFixes = fraction > 0 && fraction < 1;
    const gap = maxGap === undefined && isBetweenFixes && usual.gapLimit(track, segment);
    if (gap) gaps.push({ track, leg: segment, limit: gap });
    const speed = maxSpeed === undefined && usual.speedLimit(track, segment);
    if (speed) spikes.push({ track, leg: segment, limit: speed });
  });

  const warnings: string[] = [];
  if (gaps.length > 0) {
    const trimmer = new Trimmer(given);
    for (const { track, limit } of gaps) trimmer.cutGaps(track, limit);
    const effect = effectOf(problem, ball, trimmer, gaps);
    if (effect) {
      const { leg, limit } = effect.first;
      warnings.push(
        `The ball is reached only across a long gap by ${effect.who}: ${formatDuration(usual.seconds(leg))} without a fix, in which the real path may have been elsewhere. Without such gaps the radius would be ${effect.radius}. Try --max-gap ${formatDuration(limit).replace(' ', '')}.`,
      );
    }
  }
  if (spikes.length > 0) {
    const trimmer = new Trimmer(given);
    for (const { track, limit } of spikes) trimmer.dropFast(track, limit, ruler);
    const effect = effectOf(problem, ball, trimmer, spikes);
    if (effect) {
      warnings.push(
        `The ball is reached only next to a wild fix by ${effect.who}, at a speed far above the track's usual. Without such fixes the radius would be ${effect.radius}. Try --max-speed ${speedFlag(effect.first.limit, geographic)}.`,
      );
    }
  }
  return warnings;
}

/** What trimming the suspects does, if it makes the ball larger. */
function effectOf(
  problem: Problem,
  { center, radius }: Ball,
  trimmer: Trimmer,
  suspects: readonly Suspect[],
): { who: string; first: Suspect; radius: string } | undefined {
  const space = spaceOf(trimmer.remainder().tracks, problem.geographic);
  const chart = space.chartAt(center);
  const reach = radius + space.boundaryTolerance(radius);
  const culprits = suspects.filter(({ track }) => chart.distanceTo(track, reach) > reach);
  if (culprits.length === 0) return undefined;
  // Some other centre may be just as good.
  const without = searchFor(space, { ...problem.request, mostBoxes: ADVICE_BOXES });
  if (without && without.radius <= reach) return undefined;
  return {
    who: listIds(culprits.map(({ track }) => problem.idOf(track))),
    first: culprits[0],
    radius: without
      ? (without.proven ? '' : 'up to ') + problem.describeLength(without.radius)
      : 'larger',
  };
}

function speedFlag(perSecond: number, geographic: boolean): string {
  const round = (value: number): number => Number(value.toPrecision(2));
  return geographic ? `${round(3.6 * perSecond)}km/h` : `${round(3600 * perSecond)}/h`;
}

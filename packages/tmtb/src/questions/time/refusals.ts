import { badOption, countOf, formatCount, prose, type Message } from '@tmtb/core/internal';
import { trackCount, type TrackSet } from '@tmtb/geom/internal';
import { absenteesOf, type Timetable } from '@tmtb/visits/internal';
import { listIds } from '../../list-ids.js';
import { option, type SolveOptions } from '../../options/types.js';
import type { Prepared } from '../../prepare/prepared.js';
import { exactDuration } from './exact-duration.js';

/** Throws if not even a ball that holds every fix would count enough tracks, and says which fail and why. */
export function checkPossible(
  prepared: Prepared,
  timetable: Timetable,
  { stay = 0, together, skip, reach, maxGap }: SolveOptions,
): void {
  const count = trackCount(prepared.given);
  const { brief, apart } = absenteesOf(timetable);
  const failing = brief.length + apart.length;
  if (failing <= Math.min(count - 1, skip ?? (reach === undefined ? 0 : count))) return;

  const names = (tracks: number[]): string => listIds(tracks.map((track) => prepared.idOf(track)));
  const untimed = brief.filter((track) => isUntimed(prepared.given, track));
  const short = brief.filter((track) => !isUntimed(prepared.given, track));
  const causes: Message[] = [];
  if (untimed.length > 0) {
    causes.push(
      prose`${option(stay > 0 || together === undefined ? 'stay' : 'together')} needs times, and there are none in ${names(untimed)}. `,
    );
  }
  if (short.length > 0) {
    const cut = maxGap === undefined ? '' : prose`, once ${option('maxGap')} has cut the gaps`;
    causes.push(
      prose`A stay of ${exactDuration(stay)} is longer than any unbroken part of ${names(short)}${cut}. Give a shorter ${option('stay')}. `,
    );
  }
  if (apart.length > 0) {
    const when = together ? `within one span of ${exactDuration(together)}` : 'at one instant';
    causes.push(
      prose`The tracks do not overlap in time: at most ${formatCount(count - failing)} of the ${formatCount(count)} were recorded ${when}, without ${names(apart)}. Give a longer ${option('together')}. `,
    );
  }
  const left = count - failing;
  const skipping =
    left === 0
      ? prose`No track would be left for ${option('skip')}.`
      : prose`${option('skip', failing)} would answer for ${left > 1 ? 'the best' : 'only'} ${countOf(left, 'track')}.`;
  throw badOption([...causes.flat(), ...skipping]);
}

export function isUntimed({ times, offsets }: TrackSet, track: number): boolean {
  return !times?.subarray(offsets[track], offsets[track + 1]).some(Number.isFinite);
}

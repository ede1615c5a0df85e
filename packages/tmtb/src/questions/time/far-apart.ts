import { formatDuration, prose, type Message } from '@tmtb/core/internal';
import { PartEnds } from '@tmtb/geom/internal';
import { option } from '../../options/types.js';
import type { Contact } from '../../report/touches.js';
import type { Solved } from '../question.js';

/** Touches are far apart in time if they span this many of the legs that they lie on. */
const MANY_LEGS = 20;

/** Says so if the tracks touch a plain ball at very different times. */
export function adviseOnTimes(
  { prepared, options }: Solved,
  contacts: readonly Contact[],
): Message[] {
  const { times } = prepared.given;
  // With a reach, the report shows each track's visits.
  if (!times || options.reach !== undefined) return [];
  const ends = new PartEnds(prepared.given);
  let [first, last] = [Infinity, -Infinity];
  const legs: number[] = [];
  for (const { touch, segment } of contacts) {
    if (touch.skipped || touch.time === undefined) continue;
    [first, last] = [Math.min(first, touch.time), Math.max(last, touch.time)];
    const lasts = Math.abs(times[ends.endOf(segment)] - times[segment]);
    if (lasts > 0) legs.push(lasts);
  }
  const usual = legs.sort((a, b) => a - b).at(legs.length >> 1);
  if (usual === undefined || last - first <= MANY_LEGS * usual) return [];
  return [
    prose`These touches span ${formatDuration((last - first) / 1000)}. ${option('together', 0)} finds where the tracks met.`,
  ];
}

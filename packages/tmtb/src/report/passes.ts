import type { Touch } from '@tmtb/core/internal';
import type { Point, TrackSet } from '@tmtb/geom/internal';
import { Prepared } from '../prepare/prepared.js';
import { touching } from '../questions/criterion.js';
import { inTime } from '../questions/time/in-time.js';
import { gather } from '../prepare/gather.js';
import { contactsOf } from './touches.js';

/**
 * Each track's closest approach and visits to a circle that was not fitted to those tracks. So none
 * is binding, and one that misses the circle is skipped. The centre is in the caller's coordinates.
 */
export function passesOf(
  prepared: Prepared,
  center: Point,
  radius: number,
  stay?: number,
): Touch[] {
  const ball = { center: [...prepared.fromInput(center)], radius, lowerBound: 0, proven: false };
  const criterion = stay ? inTime(prepared.space, { stay }) : touching(prepared);
  const contacts = contactsOf(prepared, ball, criterion, { reach: radius }, true);
  return contacts.map(({ touch }) => ({ ...touch, binding: false }));
}

/** The same for the chosen controls. If `joiners` are given, only those count as passing. */
export function controlPasses(
  cases: Prepared,
  controls: TrackSet,
  chosen: readonly number[],
  { center, radius }: { center: number[]; radius: number },
  joiners?: readonly number[],
): { tracks: TrackSet; touches: Touch[] } {
  const prepared = new Prepared(gather([controls, chosen]), { geographic: cases.geographic });
  const joined = joiners && new Set(joiners);
  const touches = passesOf(prepared, cases.toInput(center), radius).map((touch, i) =>
    joined ? { ...touch, skipped: !joined.has(chosen[i]) } : touch,
  );
  return { tracks: prepared.given, touches };
}

import type { Point, Touch } from '@tmtb/geom/internal';
import type { Prepared } from '../prepare/prepared.js';
import { touching } from '../questions/criterion.js';
import { contactsOf } from './touches.js';

/**
 * Each track's closest approach and visits to a circle that was not fitted to those tracks. So none
 * is binding, and one that misses the circle is skipped. The centre is in the caller's coordinates.
 */
export function passesOf(prepared: Prepared, center: Point, radius: number): Touch[] {
  const ball = { center: [...prepared.fromInput(center)], radius, lowerBound: 0, proven: false };
  const contacts = contactsOf(prepared, ball, touching(prepared), { reach: radius }, true);
  return contacts.map(({ touch }) => ({ ...touch, binding: false }));
}

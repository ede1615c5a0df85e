import type { Condition } from '@tmtb/search/internal';
import { Candidates } from './candidates.js';
import { Probe } from './probe.js';
import type { Timetable } from './timetable.js';
import { measuringError } from './tolerance.js';

/** What one test costs beside the legs that it reads, in the walk's units of work. */
const WORK_PER_TEST = 2;

/** That every one of these tracks stays, or meets the others, in a ball. */
export function conditionOn(timetable: Timetable, tracks: readonly number[]): Condition {
  const probe = new Probe(timetable.space);
  let tests = 0;
  const among = (candidates: Candidates): Condition => ({
    within(center, radius) {
      const left = new Candidates();
      tests++;
      probe.moveTo(center).resize(radius, measuringError(timetable.space, radius));
      return timetable.holds(probe, tracks.length, candidates, left) ? among(left) : undefined;
    },
    work: () => probe.work + WORK_PER_TEST * tests,
  });
  return among(timetable.whole(tracks));
}

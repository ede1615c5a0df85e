import { trackCount, type Space } from '@tmtb/geom/internal';
import { checkSkip, searchFor } from '@tmtb/search/internal';
import {
  attendanceOf,
  Bisector,
  BoxMemory,
  conditionOn,
  joinersOf,
  nearestLegOf,
  searchInTime,
  timedTolerance,
  Timetable,
  type Attendance,
  type Timing,
} from '@tmtb/visits/internal';
import type { Circle } from '../../options/types.js';
import type { Criterion } from '../criterion.js';

export interface TimedCriterion extends Criterion {
  readonly timetable: Timetable;
  attendanceAt(ball: Circle): Attendance;
}

/** A ball counts a track that stays in it long enough, at about the time that the others do. */
export function inTime(space: Space, timing: Timing): TimedCriterion {
  const timetable = new Timetable(space, timing);
  const bisector = new Bisector(timetable);
  const count = trackCount(space.tracks);
  // A report asks about one ball several times.
  let latest: { ball: Circle; attendance: Attendance } | undefined;
  const attendanceAt = (ball: Circle): Attendance => {
    if (latest?.ball.center !== ball.center || latest.ball.radius !== ball.radius)
      latest = { ball, attendance: attendanceOf(timetable, ball) };
    return latest.attendance;
  };
  const others = new Map<Space, Timetable>();
  const memory = new BoxMemory();
  return {
    timetable,
    attendanceAt,
    search(query) {
      checkSkip(query.skip ?? 0, count);
      if (timetable.countsEveryTouch) return searchFor(space, query);
      // Only a further site of a list is likely to be followed by searches like it.
      return searchInTime(timetable, query, query.besides && memory);
    },
    radiusAt: (center, skip) => bisector.leastRadius(center, count - skip, timetable.all),
    missedBy: (ball) => attendanceAt(ball).visits.flatMap((visit, track) => (visit ? [] : track)),
    countingVisits: (ball) =>
      attendanceAt(ball).visits.map(
        (counting, track) =>
          counting && {
            ...counting,
            nearestLeg: nearestLegOf(timetable, track, counting, ball.center),
          },
      ),
    conditionOn: (tracks) => conditionOn(timetable, tracks),
    joinersOf(other, ball) {
      // Each further site asks about the same tracks again.
      others.set(other, others.get(other) ?? new Timetable(other, timing));
      return joinersOf(timetable, others.get(other) as Timetable, ball);
    },
    tolerance: (radius) => timedTolerance(space, radius),
    on: (other) => inTime(other, timing),
    timeless: false,
  };
}

import type { Visit } from '@tmtb/core/internal';
import type { Point } from '@tmtb/geom/internal';
import { Candidates } from './candidates.js';
import { Probe } from './probe.js';
import type { Timetable } from './timetable.js';
import { measuringError, timedTolerance } from './tolerance.js';
import { visitOf } from './visits.js';

/** A proof leaves the centre a little off the best, so tracks bind within this many tolerances. */
const BINDING_TOLERANCES = 4;

/** The visit by which a track counts: the longest, if several would do. */
export interface CountingVisit {
  readonly visit: Visit;
  readonly firstLeg: number;
  readonly lastLeg: number;
  /** Whether the track would not count in a slightly smaller ball. */
  readonly binding: boolean;
}

/** Who counts in a ball, and when. */
export interface Attendance {
  /** For each track; nothing for one that does not count. */
  readonly visits: (CountingVisit | undefined)[];
  /** With `together`: a span, no longer than that, which meets all of those visits. */
  readonly meeting?: { readonly from: number; readonly to: number };
}

/** The visits that last long enough, and for each track that counts, the one by which it does. */
interface Gathering {
  readonly stays: Candidates;
  readonly spanEnd?: number;
  readonly counting: Map<number, number>;
}

/**
 * A track counts if it does so within tolerance. With `together`, the earliest of the spans that
 * meet the most tracks is taken.
 */
export function attendanceOf(
  timetable: Timetable,
  { center, radius }: { center: Point; radius: number },
): Attendance {
  const { space, span, all, origin } = timetable;
  const [error, tolerance] = [measuringError(space, radius), timedTolerance(space, radius)];
  const probe = new Probe(space).moveTo(center);
  const generous = gather(
    timetable,
    probe.resize(radius + tolerance, error),
    timetable.knownUpTo(radius),
  );
  const exact = gather(timetable, probe.resize(radius + 2 * error, error), generous.stays);
  const { stays, spanEnd, counting } =
    exact.counting.size < generous.counting.size ? generous : exact;

  const inSmaller = new Candidates();
  const smaller = radius - BINDING_TOLERANCES * tolerance;
  if (smaller >= 0) timetable.findStays(probe.resize(smaller, error), 0, stays, inSmaller);
  const loose = longestAt(timetable, inSmaller, spanEnd);

  const { stretches } = stays;
  const visits: Attendance['visits'] = Array.from({ length: all.count }, () => undefined);
  let [lastIn, firstOut] = [-Infinity, Infinity];
  for (const [track, i] of counting) {
    visits[track] = {
      visit: visitOf(stretches, i, space.tracks.times),
      firstLeg: stretches.firstLeg(i),
      lastLeg: stretches.lastLeg(i),
      binding: !loose.has(track),
    };
    lastIn = Math.max(lastIn, timetable.enter(stretches, i));
    firstOut = Math.min(firstOut, timetable.leave(stretches, i));
  }
  if (span === undefined || counting.size === 0) return { visits };
  const from = Math.min(lastIn, firstOut);
  const to = Math.min(Math.max(lastIn, firstOut), from + span);
  return { visits, meeting: { from: origin + from, to: origin + to } };
}

/**
 * Those of some other tracks that would count in a ball too, beside the ones that do. With
 * `together`, such a track is there in a span that meets as many of those as any span does.
 */
export function joinersOf(
  timetable: Timetable,
  others: Timetable,
  { center, radius }: { center: Point; radius: number },
): number[] {
  const { space, span = Infinity } = timetable;
  const probe = new Probe(space).moveTo(center);
  probe.resize(radius + timedTolerance(space, radius), measuringError(space, radius));
  let spanEnds = [-Infinity, Infinity];
  if (span < Infinity) {
    const overlaps = timetable.spanEndsOf(gather(timetable, probe, timetable.all).stays);
    const shift = timetable.origin - others.origin;
    spanEnds = overlaps.periodsWith(Math.max(1, overlaps.most())).map((time) => time + shift);
  }

  const stays = new Candidates();
  const { error } = probe;
  others.findStays(
    new Probe(others.space).moveTo(center).resize(probe.radius, error),
    0,
    others.all,
    stays,
  );
  const meets = (j: number): boolean => {
    const [enter, leave] = [others.enter(stays.stretches, j), others.leave(stays.stretches, j)];
    return spanEnds.some(
      (from, k) => k % 2 === 0 && enter <= spanEnds[k + 1] && from <= leave + span,
    );
  };
  return stays.tracks.slice(0, stays.count).filter((_, i) => {
    for (let j = stays.starts[i]; j < stays.ends[i]; j++) if (meets(j)) return true;
    return false;
  });
}

/** The tracks that count in no ball: having no part that lasts, or missing the best time to meet. */
export function absenteesOf(timetable: Timetable): { brief: number[]; apart: number[] } {
  const { space, all } = timetable;
  const { stays, counting } = gather(timetable, new Probe(space).resize(Infinity, 0), all);
  const lasting = new Set(stays.tracks.slice(0, stays.count));
  const absent = [...Array(all.count).keys()].filter((track) => !counting.has(track));
  return {
    brief: absent.filter((track) => !lasting.has(track)),
    apart: absent.filter((track) => lasting.has(track)),
  };
}

function gather(timetable: Timetable, probe: Probe, from: Candidates): Gathering {
  const stays = new Candidates();
  timetable.findStays(probe, 0, from, stays);
  if (timetable.span === undefined) return { stays, counting: longestAt(timetable, stays) };
  const overlaps = timetable.spanEndsOf(stays);
  const [earliest, latest] = overlaps.periodsWith(Math.max(1, overlaps.most()));
  // In the middle of the period, the fewest tracks are just arriving or just leaving.
  const spanEnd = (earliest + latest) / 2;
  return { stays, spanEnd, counting: longestAt(timetable, stays, spanEnd) };
}

/** For each track that has one, its longest visit that meets the span with this end, if one is given. */
function longestAt(timetable: Timetable, found: Candidates, spanEnd?: number): Map<number, number> {
  const { span = Infinity } = timetable;
  const longest = new Map<number, number>();
  for (let i = 0; i < found.count; i++) {
    for (let j = found.starts[i], most = -1; j < found.ends[i]; j++) {
      const enter = timetable.enter(found.stretches, j);
      const leave = timetable.leave(found.stretches, j);
      const meets = spanEnd === undefined || (enter <= spanEnd && spanEnd <= leave + span);
      if (!meets || leave - enter <= most) continue;
      most = leave - enter;
      longest.set(found.tracks[i], j);
    }
  }
  return longest;
}

/** The leg on which a visit comes nearest to the centre. */
export function nearestLegOf(
  timetable: Timetable,
  track: number,
  { firstLeg, lastLeg }: CountingVisit,
  center: Point,
): number {
  const { space } = timetable;
  const probe = new Probe(space).moveTo(center).resize(0, measuringError(space, 0));
  return timetable.pathOf(track).nearestLeg(probe, firstLeg, lastLeg);
}

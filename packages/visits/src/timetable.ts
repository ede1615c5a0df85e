import { badTracks, isoTime, listSome, mention, prose } from '@tmtb/core/internal';
import {
  describeTrack,
  PartEnds,
  roundingError,
  trackCount,
  trackId,
  type Space,
  type TrackSet,
} from '@tmtb/geom/internal';
import { Candidates } from './candidates.js';
import { Overlaps } from './overlaps.js';
import { Path } from './path.js';
import type { Probe } from './probe.js';
import { RestFinder } from './rests.js';
import { StayFinder } from './stay-finder.js';
import type { Stretches } from './stretches.js';
import { timedTolerance } from './tolerance.js';
import { timeAt } from './visits.js';

/** A track with this many stays in a ball is far from failing, so looking for more would not pay. */
const AMPLE_VISITS = 2;
const IDS_TO_LIST = 5;
/** Rests are found for a radius `spare` times as large as was asked, and serve down to 1 / `loosest` of that. */
const RESTS = { spare: 1.01, loosest: 2 };

/** Stretches that hold every stay in a ball of up to some radius. */
interface Rests {
  readonly radius: number;
  readonly candidates: Candidates;
}

/** Which visits count. Both are in seconds. */
export interface Timing {
  /** A visit counts only if it lasts this long, unbroken. */
  readonly stay?: number;
  /** One span of this length must meet a counting visit of every track. 0 is one instant. */
  readonly together?: number;
}

/**
 * Tracks in time, and the test of whether enough of them stay, or meet, in a ball.
 *
 * The test stays true as the ball grows. So what it rules out for one ball is ruled out for every
 * ball inside that one, and each test hands on only the stretches that can still matter.
 * Its times are milliseconds from `origin`. A track is nowhere on a leg that lacks a time.
 */
export class Timetable {
  /** Every track, whole. */
  readonly all: Candidates;
  readonly origin: number;
  readonly stay: number;
  /** Absent if the tracks need not meet. */
  readonly span?: number;
  /** Whether the test asks no more than that the ball touch the tracks. */
  readonly countsEveryTouch: boolean;
  /** With a span: the visits that the latest test found, which last long enough but may not meet. */
  readonly visits = new Candidates();
  private readonly times: Float64Array;
  /** Whether a leg with times leads from this fix to the next. */
  private readonly isJoined: (fix: number) => boolean;
  /** For some radii, largest first. */
  private readonly rests: Rests[];
  private readonly stays: StayFinder;
  private readonly paths: (Path | undefined)[];
  private readonly overlaps = new Overlaps();

  /** @throws {InputError} If a track's times are out of order. */
  constructor(
    readonly space: Space,
    { stay = 0, together }: Timing,
  ) {
    const { tracks } = space;
    const { offsets } = tracks;
    this.times = tracks.times ?? new Float64Array(offsets[offsets.length - 1]).fill(NaN);
    checkOrder(tracks, this.times);
    this.origin = this.times.find(Number.isFinite) ?? 0;
    // A track that lasts just as long as the stay must not lose to the rounding of seconds.
    this.stay = 1000 * (stay - roundingError(stay));
    if (together !== undefined) this.span = 1000 * (together + roundingError(together));
    this.countsEveryTouch = stay === 0 && durationOf(this.times) <= (this.span ?? Infinity);
    this.stays = new StayFinder(this.times, this.stay);
    const [{ times }, ends] = [this, new PartEnds(tracks)];
    this.isJoined = (fix) => !ends.has(fix) && times[fix] <= times[fix + 1];
    this.paths = Array.from({ length: trackCount(tracks) }, () => undefined);
    this.all = this.whole([...this.paths.keys()]);
    this.rests = [{ radius: Infinity, candidates: this.all }];
  }

  /** These tracks, each from its first fix to its last. */
  whole(tracks: readonly number[]): Candidates {
    const { offsets } = this.space.tracks;
    const candidates = new Candidates();
    tracks.forEach((track, i) => {
      candidates.stretches.push(offsets[track], 0, offsets[track + 1] - 1, 0);
      candidates.add(track, i);
    });
    return candidates;
  }

  /** Stretches that hold all that can count in any ball of up to this radius, or a few tolerances more. */
  upTo(radius: number): Candidates {
    const { space, times, stay, rests } = this;
    const wider = this.restsFor(radius);
    if (stay === 0 || wider.radius <= RESTS.loosest * this.beyond(radius)) return wider.candidates;
    const ample = RESTS.spare * this.beyond(radius);
    const candidates = new RestFinder(space, times, stay, this.isJoined).among(
      wider.candidates,
      ample,
    );
    rests.splice(rests.indexOf(wider) + 1, 0, { radius: ample, candidates });
    return candidates;
  }

  /** The same, from what earlier searches found. Finding rests does not pay for a single test. */
  knownUpTo(radius: number): Candidates {
    return this.restsFor(radius).candidates;
  }

  pathOf(track: number): Path {
    return (this.paths[track] ??= new Path(this.space, track, this.isJoined));
  }

  timeOf(fix: number): number {
    return this.times[fix] - this.origin;
  }

  enter(stretches: Stretches, i: number): number {
    return timeAt(this.times, stretches.firstLeg(i), stretches.firstFraction(i), this.origin);
  }

  leave(stretches: Stretches, i: number): number {
    return timeAt(this.times, stretches.lastLeg(i), stretches.lastFraction(i), this.origin);
  }

  /** Whether `needed` tracks count in the ball. If so, `into` gets all that they can count by. */
  holds(probe: Probe, needed: number, from: Candidates, into: Candidates): boolean {
    if (this.span === undefined) return this.findStays(probe, needed, from, into, AMPLE_VISITS);
    if (!this.findStays(probe, needed, from, this.visits)) return false;
    const spanEnds = this.spanEndsOf(this.visits).periodsWith(needed);
    if (spanEnds.length > 0) this.keepAround(spanEnds, this.span, into);
    return spanEnds.length > 0;
  }

  /**
   * Finds the visits that last long enough. Gives up once fewer than `needed` tracks can have one.
   *
   * @param ample Once a track has this many, the rest of it is handed on unread.
   */
  findStays(
    probe: Probe,
    needed: number,
    from: Candidates,
    into: Candidates,
    ample = Infinity,
  ): boolean {
    into.clear();
    // A ball that is smaller than the rests holds none of them, and is near all that it has left.
    if (from.rests && probe.radius > from.rests.meanRadius) into.rests = from.rests;
    for (let i = 0, missed = 0; i < from.count; i++) {
      const start = into.stretches.count;
      this.stays.find(probe, this.pathOf(from.tracks[i]), from, i, into.stretches, ample);
      if (into.add(from.tracks[i], start)) continue;
      // It will probably fail the next test too, which ends sooner if it comes first.
      from.swap(i, missed++);
      if (from.count - missed < needed) return false;
    }
    return into.count >= needed;
  }

  /** Whether too many of the candidates move too fast, wherever they may count, to stay in any ball smaller than this. */
  areTooFast(candidates: Candidates, needed: number, radius: number): boolean {
    const { count, tracks, starts, ends, stretches } = candidates;
    const { times, stay } = this;
    if (stay === 0) return false;
    let slow = 0;
    for (let i = 0; slow < needed && slow + count - i >= needed; i++) {
      const path = this.pathOf(tracks[i]);
      let j = starts[i];
      while (
        j < ends[i] &&
        path.alwaysCovers(2 * radius, stay, times, stretches.firstLeg(j), stretches.lastLeg(j))
      )
        j++;
      if (j < ends[i]) slow++;
    }
    return slow < needed;
  }

  /** For each track, the times at which a span can end and meet one of its visits. */
  spanEndsOf({ count, starts, ends, stretches }: Candidates): Overlaps {
    const { overlaps, span = Infinity } = this;
    overlaps.clear();
    for (let i = 0; i < count; i++) {
      for (let j = starts[i]; j < ends[i]; j++)
        overlaps.add(this.enter(stretches, j), this.leave(stretches, j) + span, j > starts[i]);
    }
    return overlaps;
  }

  private restsFor(radius: number): Rests {
    const needed = this.beyond(radius);
    return this.rests.findLast((one) => one.radius >= needed) as Rests;
  }

  private beyond(radius: number): number {
    return radius + 4 * timedTolerance(this.space, radius);
  }

  /** Of each visit that meets such a span, keeps the legs within one stay of the span. */
  private keepAround(spanEnds: readonly number[], span: number, into: Candidates): void {
    const { count, tracks, starts, ends, stretches } = this.visits;
    const kept = into.stretches;
    into.clear();
    into.rests = this.visits.rests;
    for (let i = 0; i < count; i++) {
      const start = kept.count;
      for (let j = starts[i], next = 0; j < ends[i]; j++) {
        const [enter, leave] = [this.enter(stretches, j), this.leave(stretches, j)];
        while (next < spanEnds.length && spanEnds[next + 1] < enter) next += 2;
        for (let k = next; k < spanEnds.length && spanEnds[k] <= leave + span; k += 2) {
          const margin = this.stay + roundingError(Math.abs(spanEnds[k]) + span + this.stay);
          const first = this.legAt(spanEnds[k] - span - margin, stretches, j, false);
          const last = this.legAt(spanEnds[k + 1] + margin, stretches, j, true);
          if (kept.count > start && first <= kept.lastLeg(kept.count - 1) + 1) kept.extend(last, 1);
          else kept.push(first, 0, last, 1);
        }
      }
      into.add(tracks[i], start);
    }
  }

  /** The first or the latest leg of a stretch that holds a time; or else its nearer end. */
  legAt(time: number, stretches: Stretches, i: number, latest: boolean): number {
    let low = stretches.firstLeg(i);
    let high = stretches.lastLeg(i);
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      const start = this.times[middle] - this.origin;
      if (start < time || (latest && start === time)) low = middle;
      else high = middle - 1;
    }
    return low;
  }
}

/** From the first time to the last, or NaN if a fix has none. */
function durationOf(times: Float64Array): number {
  let [first, last] = [Infinity, -Infinity];
  for (let fix = 0; fix < times.length; fix++) {
    first = Math.min(first, times[fix]);
    last = Math.max(last, times[fix]);
  }
  return last - first;
}

/** Names the first fix that is earlier than one before it, and every other track that has one. */
function checkOrder(tracks: TrackSet, times: Float64Array): void {
  const { offsets, ids } = tracks;
  const faults: { track: number; fix: number; latest: number }[] = [];
  for (let track = 0; track < trackCount(tracks); track++) {
    let [fix, latest] = [offsets[track], -Infinity];
    for (; fix < offsets[track + 1] && !(times[fix] < latest); fix++)
      if (times[fix] > latest) latest = times[fix];
    if (fix < offsets[track + 1]) faults.push({ track, fix, latest });
  }
  if (faults.length === 0) return;
  const [{ track, fix, latest }, ...others] = faults;
  const place = { track, fix: fix - offsets[track] };
  const rest = others.map((other) => trackId(tracks, other.track));
  const also =
    rest.length > 0
      ? ` Times are also out of order in ${listSome(rest, IDS_TO_LIST, JSON.stringify)}.`
      : '';
  throw badTracks(
    prose`${describeTrack(ids, track)}, fix ${place.fix}: its time, ${isoTime(times[fix]) ?? ''}, is before that of an earlier fix, ${isoTime(latest) ?? ''}.${also} A stay or a meeting needs times in order, so sort the fixes by time, or leave such tracks out. ${mention('skip')} would not help, since it judges every track to choose those that it skips.`,
    place,
  );
}

import type { Candidates } from './candidates.js';
import type { Path } from './path.js';
import type { Probe } from './probe.js';
import type { Stretches } from './stretches.js';
import { timeAt } from './visits.js';

/** How many legs are read before the stays are first counted. Each further reading is twice as long. */
const FIRST_READING = 16;
/** Of the fixes that a stay would hold, about this many are tried before its legs are read. */
const SAMPLES = 8;

/** Finds one track's visits that last long enough, reading as little of the track as it can. */
export class StayFinder {
  /** How many fixes a stay held when they were last counted. */
  private usual = 0;

  /** @param stay In milliseconds. */
  constructor(
    private readonly times: Float64Array,
    private readonly stay: number,
  ) {}

  /**
   * Adds the stays among the stretches of the i-th candidate.
   *
   * @param ample Once it has found this many, it adds the rest of those stretches unread.
   */
  find(
    probe: Probe,
    path: Path,
    from: Candidates,
    i: number,
    found: Stretches,
    ample: number,
  ): void {
    const start = found.count;
    let judged = start;
    for (let j = from.starts[i]; j < from.ends[i]; j++) {
      const last = from.stretches.lastLeg(j);
      let leg = from.stretches.firstLeg(j);
      const side = from.rests?.sideOf(probe, from.tracks[i], leg);
      if (side === 'outside') continue;
      if (side === 'inside' && judged - start < ample) {
        found.append(leg, 0, last, 1);
        judged = this.dropBrief(found, judged, -1);
        continue;
      }
      for (let length = FIRST_READING; leg <= last && judged - start < ample; length *= 2) {
        const hopeful = endsBefore(leg, found, start)
          ? leg
          : this.firstHopeful(probe, path, leg, last);
        if (hopeful > last) {
          leg = hopeful;
          break;
        }
        if (hopeful > leg) [leg, length] = [hopeful, FIRST_READING];
        const end = this.stay > 0 || ample < Infinity ? Math.min(last, leg + length) : last;
        path.findInside(probe, leg, end, found);
        leg = end + 1;
        judged = this.dropBrief(found, judged, end < last ? end : -1);
      }
      if (leg > last) continue;
      if (endsBefore(leg, found, start)) found.extend(last, 0);
      else found.push(leg, 0, last, 0);
    }
  }

  /**
   * The first leg from `first` on where a stay may begin. One that began sooner would hold every fix
   * of the time that it lasts, so a single fix outside the ball rules out all the legs before it.
   * It is past `last` if there is none.
   */
  private firstHopeful(probe: Probe, path: Path, first: number, last: number): number {
    const { times, stay } = this;
    for (let leg = first; ;) {
      // The last leg ends at the fix after it, unless it is itself the last fix of a part.
      if (times[last] - times[leg] < stay && !(times[last + 1] - times[leg] >= stay))
        return last + 1;
      let ahead = this.fixesWithinStay(leg, last);
      const stride = 1 + Math.floor(ahead / SAMPLES);
      while (ahead > 0 && !path.isOutside(probe, leg + ahead)) ahead -= stride;
      if (ahead <= 0) return leg;
      leg += ahead;
    }
  }

  /** How many fixes, up to `last`, follow this one by less than a stay. */
  private fixesWithinStay(fix: number, last: number): number {
    const { times, stay } = this;
    const isWithin = (count: number): boolean =>
      fix + count <= last && times[fix + count] - times[fix] < stay;
    // Most tracks have a steady rate, and a search in a long array is slow for its memory's sake.
    if (isWithin(this.usual) && !isWithin(this.usual + 1)) return this.usual;
    if (isWithin(last - fix)) return last - fix;
    let count = 0;
    let step = 1;
    for (; isWithin(step); step *= 2) count = step;
    for (step >>= 2; step > 0; step >>= 1) if (isWithin(count + step)) count += step;
    return (this.usual = count);
  }

  /**
   * Drops the stretches from `start` on that are too brief, but for one that may go on past
   * `openLeg`. Returns where those that are long enough end.
   */
  private dropBrief(found: Stretches, start: number, openLeg: number): number {
    const { times, stay } = this;
    const { count } = found;
    let kept = start;
    for (let j = start; j < count; j++) {
      const origin = times[found.firstLeg(j)];
      const enter = timeAt(times, found.firstLeg(j), found.firstFraction(j), origin);
      const leave = timeAt(times, found.lastLeg(j), found.lastFraction(j), origin);
      if (leave - enter >= stay) found.copy(j, kept++);
      else if (found.lastLeg(j) === openLeg) {
        found.copy(j, kept);
        found.count = kept + 1;
        return kept;
      }
    }
    return (found.count = kept);
  }
}

/** Whether the latest stretch, if it is not before `start`, ends on the leg before this one. */
function endsBefore(leg: number, found: Stretches, start: number): boolean {
  return found.count > start && found.lastLeg(found.count - 1) === leg - 1;
}

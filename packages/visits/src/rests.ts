import type { Space } from '@tmtb/geom/internal';
import { Candidates } from './candidates.js';
import { embeddedDimension } from './probe.js';
import { RestBalls } from './rest-balls.js';

/** About this many fixes are sampled in the time of one stay. A power of two. */
const SAMPLES = 8;

/**
 * Finds where tracks rest: the only stretches in which they can stay in a ball of some radius,
 * wherever that ball is.
 *
 * No such ball holds two fixes that are over a diameter apart. So a stay lies between two sampled
 * fixes that have no such pair between them, and it is enough to keep those that are a stay apart in time.
 */
export class RestFinder {
  private readonly given: Float64Array;
  /** The latest samples, in a ring: each one's fix, and where that is embedded. */
  private readonly fixes = new Uint32Array(SAMPLES);
  private readonly points: Float64Array[];

  /** @param stay In milliseconds, and above 0. */
  constructor(
    private readonly space: Space,
    private readonly times: Float64Array,
    private readonly stay: number,
    private readonly isJoined: (fix: number) => boolean,
  ) {
    this.given = new Float64Array(space.tracks.dimension);
    this.points = Array.from({ length: SAMPLES }, () => new Float64Array(embeddedDimension(space)));
  }

  among({ count, tracks, starts, ends, stretches }: Candidates, radius: number): Candidates {
    const rests = new Candidates();
    for (let i = 0; i < count; i++) {
      const start = rests.stretches.count;
      for (let j = starts[i]; j < ends[i]; j++) {
        const last = stretches.lastLeg(j);
        for (let leg = stretches.firstLeg(j); leg <= last; leg++)
          if (this.isJoined(leg)) leg = this.addFrom(leg, last, 2 * radius, rests, start);
      }
      rests.add(tracks[i], start);
    }
    rests.rests = new RestBalls(this.space, rests);
    return rests;
  }

  /**
   * Adds the rests from a leg up to `last` or the next break, and returns the fix at which it ended.
   *
   * @param start Where the track's own stretches begin.
   */
  private addFrom(
    first: number,
    last: number,
    diameter: number,
    { stretches }: Candidates,
    start: number,
  ): number {
    const { times, stay, isJoined, fixes } = this;
    // A stay that goes on past the latest sample began no sooner than this fix.
    let earliest = first;
    let fix = first;
    for (let sample = 0; fix <= last && isJoined(fix); sample++) {
      const point = this.embed(fix, sample % SAMPLES);
      for (let back = sample - 1; back >= 0 && back > sample - SAMPLES; back--) {
        if (fixes[back % SAMPLES] <= earliest) break;
        if (isFarther(point, this.points[back % SAMPLES], diameter))
          earliest = fixes[back % SAMPLES];
      }
      const due = times[fix++] + stay / SAMPLES;
      while (fix <= last && times[fix] < due && isJoined(fix)) fix++;
      if (times[fix] - times[earliest] < stay) continue;
      const latest = stretches.count - 1;
      if (latest >= start && earliest <= stretches.lastLeg(latest) + 1)
        stretches.extend(fix - 1, 1);
      else stretches.push(earliest, 0, fix - 1, 1);
    }
    return fix;
  }

  private embed(fix: number, place: number): Float64Array {
    const { given, space } = this;
    for (let axis = 0; axis < given.length; axis++)
      given[axis] = space.tracks.coords[fix * given.length + axis];
    space.gauge.embed(given, this.points[place]);
    this.fixes[place] = fix;
    return this.points[place];
  }
}

/** A chord is never longer than the true distance. */
function isFarther(a: Float64Array, b: Float64Array, distance: number): boolean {
  let squared = 0;
  for (let axis = 0; axis < a.length; axis++) squared += (a[axis] - b[axis]) ** 2;
  return squared > distance * distance;
}

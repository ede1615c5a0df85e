import { PartEnds } from '@tmtb/geom';
import type { Ruler } from '../trim/ruler.js';
import type { TimedTracks } from '../trim/trimmer.js';

/** How many times the usual a leg must be, to be suspect. */
const FAR_LONGER = 5;
const FAR_FASTER = 10;
/** Most of a track may be rest, so its usual speed is the one that only this share exceeds. */
const FASTEST_SHARE = 0.05;
/** One wild fix makes two fast legs, which must not pass for usual in a short track. */
const LEGS_OF_A_SPIKE = 2;
const MOST_SAMPLES = 255;

/** Judges a leg against the others of its track. A leg is named by its first fix. */
export class UsualLegs {
  private readonly ends: PartEnds;

  constructor(
    private readonly tracks: TimedTracks,
    private readonly ruler: Ruler,
  ) {
    this.ends = new PartEnds(tracks);
  }

  /** If the leg is far longer in time than the track's median: the seconds where that begins. */
  gapLimit(track: number, leg: number): number | undefined {
    const usual = this.usualBelow(
      track,
      this.seconds(leg) / FAR_LONGER,
      this.seconds,
      (count) => count >> 1,
    );
    return usual && FAR_LONGER * usual;
  }

  /** If a leg that shares a fix with this one is far faster than usual: the speed where that begins. */
  speedLimit(track: number, leg: number): number | undefined {
    const { offsets } = this.tracks;
    const near = [leg - 1, leg, leg + 1].filter(
      (fix) => fix >= offsets[track] && fix < offsets[track + 1],
    );
    const fastest = Math.max(...near.map((fix) => this.speed(fix) || 0));
    const spared = (count: number): number =>
      Math.max(LEGS_OF_A_SPIKE, Math.floor(FASTEST_SHARE * count));
    const usual = this.usualBelow(track, fastest / FAR_FASTER, this.speed, spared);
    return usual && FAR_FASTER * usual;
  }

  /** NaN at the end of a part, or where a time is unknown. */
  readonly seconds = (leg: number): number => {
    const { times } = this.tracks;
    return this.ends.has(leg) ? NaN : Math.abs(times[leg + 1] - times[leg]) / 1000;
  };

  private readonly speed = (leg: number): number =>
    this.ends.has(leg) ? NaN : this.ruler(leg, leg + 1) / this.seconds(leg);

  /**
   * The largest value of a sample of legs once the `spared` largest are set aside, if that is below
   * `bar`. For nearly every track, the first few legs show that it is not.
   */
  private usualBelow(
    track: number,
    bar: number,
    valueOf: (leg: number) => number,
    spared: (count: number) => number,
  ): number | undefined {
    if (!(bar > 0)) return undefined;
    const first = this.tracks.offsets[track];
    const legs = this.tracks.offsets[track + 1] - first - 1;
    const samples = Math.min(legs, MOST_SAMPLES);
    const values: number[] = [];
    for (let i = 0, above = 0; i < samples; i++) {
      // The wobble keeps the sample out of step with a track that repeats a schedule.
      const value = valueOf(first + Math.floor(((i + ((i * Math.SQRT2) % 1)) * legs) / samples));
      if (value > 0) values.push(value);
      if (value >= bar && ++above > spared(samples)) return undefined;
    }
    const usual = values.sort((a, b) => b - a).at(spared(values.length));
    return usual !== undefined && usual < bar ? usual : undefined;
  }
}

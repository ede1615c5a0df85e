import type { Chart } from '@tmtb/geom/internal';
import FlatQueue from 'flatqueue';

/** A centre, with the farthest of the tracks that its ball must touch. */
export interface Farthest {
  readonly chart: Chart;
  readonly track: number;
  readonly distance: number;
  /** The tracks that lie farther still, and are skipped: the farthest first. */
  readonly skipped: readonly number[];
}

/**
 * What the search minimises. Its bounds need two things: the value changes no faster than the
 * centre moves, and leaving tracks out never raises it.
 */
export interface Objective {
  /** How many tracks a ball may miss. */
  readonly skip: number;
  /**
   * The value for `tracks`, or a part of it that is beyond `tooFar`. A track is measured only
   * until it proves too near to matter, so a good `guess` at the farthest saves most of the work.
   */
  measure(chart: Chart, tracks: ArrayLike<number>, guess: number, tooFar?: number): Farthest;
}

const NONE: readonly number[] = [];

/** The distance to the farthest track. */
export const EVERY_TRACK: Objective = {
  skip: 0,
  measure(chart, tracks, guess, tooFar = Infinity) {
    let track = guess;
    let distance = chart.distanceTo(guess);
    for (let i = 0; i < tracks.length && distance < tooFar; i++) {
      if (tracks[i] === guess) continue;
      const measured = chart.distanceTo(tracks[i], distance);
      if (measured > distance) {
        track = tracks[i];
        distance = measured;
      }
    }
    return { chart, track, distance, skipped: NONE };
  },
};

/** The distance to the farthest track but `skip`. It must be given more tracks than that. */
export class AllBut implements Objective {
  /** The farthest so far, with the nearest of them on top. */
  private readonly farthest = new FlatQueue<number>();
  /** For each track, the last measurement that took it in. */
  private readonly seenIn: Float64Array;
  private measurement = 0;
  /** The tracks that were skipped last time are the best guess at the next. */
  private skipped = NONE;

  constructor(
    readonly skip: number,
    trackCount: number,
  ) {
    this.seenIn = new Float64Array(trackCount);
  }

  measure(chart: Chart, tracks: ArrayLike<number>, guess: number, tooFar = Infinity): Farthest {
    const { farthest } = this;
    this.measurement++;
    let distance = this.takeIn(chart, guess, -1);
    for (const track of this.skipped) distance = this.takeIn(chart, track, distance);
    for (let i = 0; i < tracks.length && distance < tooFar; i++) {
      distance = this.takeIn(chart, tracks[i], distance);
    }
    const track = farthest.pop() as number;
    const skipped: number[] = [];
    while (farthest.length > 0) skipped.push(farthest.pop() as number);
    this.skipped = skipped.reverse();
    return { chart, track, distance, skipped };
  }

  /** Returns the new value, which is -1 while every track taken in can be skipped. */
  private takeIn(chart: Chart, track: number, value: number): number {
    const { farthest, seenIn } = this;
    if (seenIn[track] === this.measurement) return value;
    seenIn[track] = this.measurement;
    const distance = chart.distanceTo(track, Math.max(0, value));
    if (distance <= value) return value;
    if (farthest.length > this.skip) farthest.pop();
    farthest.push(track, distance);
    return farthest.length > this.skip ? (farthest.peekValue() as number) : -1;
  }
}

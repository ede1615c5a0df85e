import type { RestBalls } from './rest-balls.js';
import { Stretches } from './stretches.js';

/** The tracks that may still count, each with the only stretches in which it may. */
export class Candidates {
  count = 0;
  readonly tracks: number[] = [];
  /** The stretches of the i-th track are those from `starts[i]` up to `ends[i]`, in order of time. */
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** Present only if each stretch lies within one of these rests. */
  rests?: RestBalls;

  constructor(readonly stretches = new Stretches()) {}

  clear(): void {
    this.count = this.stretches.count = 0;
    this.rests = undefined;
  }

  /** Gives a track the stretches from `start` on. Returns false, and leaves it out, if there are none. */
  add(track: number, start: number): boolean {
    if (start === this.stretches.count) return false;
    this.tracks[this.count] = track;
    this.starts[this.count] = start;
    this.ends[this.count++] = this.stretches.count;
    return true;
  }

  /** The other tracks, which share their stretches with these. */
  without(tracks: ReadonlySet<number>): Candidates {
    const rest = new Candidates(this.stretches);
    for (let i = 0; i < this.count; i++) {
      if (tracks.has(this.tracks[i])) continue;
      rest.tracks.push(this.tracks[i]);
      rest.starts.push(this.starts[i]);
      rest.count = rest.ends.push(this.ends[i]);
    }
    return rest;
  }

  swap(i: number, j: number): void {
    for (const list of [this.tracks, this.starts, this.ends]) {
      const value = list[i];
      list[i] = list[j];
      list[j] = value;
    }
  }
}

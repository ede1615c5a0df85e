import { earthCenteredTracks, metresBetweenFixes } from '@tmtb/earth/internal';
import { distance, fixAt, trackCount, trackId, type TrackSet } from '@tmtb/geom/internal';
import { attributesOf } from '../gather.js';

/** The distance between two fixes. */
export type Ruler = (from: number, to: number) => number;

export function rulerFor(tracks: TrackSet, geographic: boolean): Ruler {
  if (geographic && tracks.dimension === 2)
    return (from, to) => metresBetweenFixes(tracks.coords, from, to);
  const flat = geographic ? earthCenteredTracks(tracks) : tracks;
  return (from, to) => distance(fixAt(flat, from), fixAt(flat, to));
}

export type TimedTracks = TrackSet & { readonly times: Float64Array };

/** What is left of some tracks. */
export interface Remainder {
  /** Tracks that had no ids are named by their old positions. */
  readonly tracks: TrackSet;
  /** Where each track stood before. */
  readonly positions: readonly number[];
}

const DROPPED = 1;
/** No segment crosses from an earlier fix to this one or a later one. */
const CUT = 2;

/** Marks fixes to drop and legs to cut, and then copies what is left. Times are milliseconds. */
export class Trimmer {
  private readonly marks: Uint8Array;

  constructor(private readonly tracks: TimedTracks) {
    this.marks = new Uint8Array(tracks.times.length);
    for (const fix of tracks.breaks ?? []) this.marks[fix] = CUT;
  }

  /** Drops fixes without joining their neighbours, and returns how many. */
  dropWhere(isUnwanted: (time: number, track: number) => boolean): number {
    const { times, offsets } = this.tracks;
    let count = 0;
    for (let fix = 0, track = 0; fix < times.length; fix++) {
      while (fix >= offsets[track + 1]) track++;
      if (this.marks[fix] & DROPPED || !isUnwanted(times[fix], track)) continue;
      this.marks[fix] = DROPPED | CUT;
      count++;
    }
    return count;
  }

  /**
   * Of the two ends of a leg faster than `speed` per second, drops the one that makes the larger
   * detour, until no such leg is left. Returns how many it dropped.
   */
  dropFast(track: number, speed: number, ruler: Ruler): number {
    const { times } = this.tracks;
    const isFast = (from: number, to: number): boolean =>
      ruler(from, to) > (speed * Math.abs(times[to] - times[from])) / 1000;
    // The length that the part loses without `fix`, whose other neighbour is absent at an end.
    const detour = (neighbor: number, fix: number, other?: number): number =>
      ruler(neighbor, fix) + (other === undefined ? 0 : ruler(fix, other) - ruler(neighbor, other));

    let count = 0;
    for (const part of this.partsOf(track)) {
      const kept: number[] = [];
      for (let i = 0; i < part.length;) {
        const [last, fix] = [kept.at(-1), part[i]];
        if (last === undefined || !isFast(last, fix)) {
          kept.push(part[i++]);
          continue;
        }
        const lastIsWorse = detour(fix, last, kept.at(-2)) > detour(last, fix, part.at(i + 1));
        this.marks[lastIsWorse ? (kept.pop() as number) : part[i++]] |= DROPPED;
        count++;
      }
    }
    return count;
  }

  /** Cuts the legs that last longer than `seconds`. */
  cutGaps(track: number, seconds: number): void {
    const { times } = this.tracks;
    for (const part of this.partsOf(track)) {
      for (let i = 1; i < part.length; i++) {
        if (Math.abs(times[part[i]] - times[part[i - 1]]) / 1000 > seconds)
          this.marks[part[i]] |= CUT;
      }
    }
  }

  remainder(): Remainder {
    const { coords, dimension, times } = this.tracks;
    const size = this.marks.reduce((sum, mark) => sum + (mark & DROPPED ? 0 : 1), 0);
    const left = { coords: new Float64Array(size * dimension), times: new Float64Array(size) };
    const [offsets, breaks, positions]: number[][] = [[0], [], []];
    let at = 0;
    for (let track = 0; track < trackCount(this.tracks); track++) {
      const start = at;
      for (const part of this.partsOf(track)) {
        if (at > start) breaks.push(at);
        for (const fix of part) {
          for (let axis = 0; axis < dimension; axis++) {
            left.coords[at * dimension + axis] = coords[fix * dimension + axis];
          }
          left.times[at++] = times[fix];
        }
      }
      if (at === start) continue;
      offsets.push(at);
      positions.push(track);
    }
    const tracks = {
      ...left,
      dimension,
      offsets: Uint32Array.from(offsets),
      breaks: Uint32Array.from(breaks),
      ids: positions.map((track) => trackId(this.tracks, track)),
      ...attributesOf([this.tracks, positions]),
    };
    return { tracks, positions };
  }

  /** The fixes that each part of a track has left. */
  private *partsOf(track: number): Iterable<number[]> {
    const { offsets } = this.tracks;
    let part: number[] = [];
    for (let fix = offsets[track]; fix < offsets[track + 1]; fix++) {
      if (this.marks[fix] & CUT && part.length > 0) {
        yield part;
        part = [];
      }
      if (!(this.marks[fix] & DROPPED)) part.push(fix);
    }
    if (part.length > 0) yield part;
  }
}

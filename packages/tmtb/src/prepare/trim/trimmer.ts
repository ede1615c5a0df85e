import { floatArray, isShared } from '@tmtb/core/internal';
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

/** Marks fixes to drop and legs to cut, and then gives what is left. Times are milliseconds. */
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
    const { marks } = this;
    const { times, offsets } = this.tracks;
    for (let fix = offsets[track], before = NaN; fix < offsets[track + 1]; fix++) {
      if (marks[fix] & DROPPED) continue;
      if (Math.abs(times[fix] - before) / 1000 > seconds) marks[fix] |= CUT;
      before = times[fix];
    }
  }

  /**
   * If no fix was dropped, it has the very arrays of coordinates and times that the tracks have.
   *
   * @param spent An earlier remainder of the same tracks, whose arrays may be overwritten.
   */
  remainder(spent?: TrackSet): Remainder {
    const { marks, tracks: all } = this;
    const [offsets, breaks, positions]: number[][] = [[0], [], []];
    let size = 0;
    for (let track = 0; track < trackCount(all); track++) {
      const start = size;
      for (let fix = all.offsets[track], cut = 0; fix < all.offsets[track + 1]; fix++) {
        cut |= marks[fix] & CUT;
        if (marks[fix] & DROPPED) continue;
        if (cut && size > start) breaks.push(size);
        cut = 0;
        size++;
      }
      if (size === start) continue;
      offsets.push(size);
      positions.push(track);
    }
    const tracks = {
      coords: this.kept(all.coords, all.dimension, size, spent?.coords),
      times: this.kept(all.times, 1, size, spent?.times),
      dimension: all.dimension,
      offsets: Uint32Array.from(offsets),
      breaks: Uint32Array.from(breaks),
      ids: positions.map((track) => trackId(all, track)),
      ...attributesOf([all, positions]),
    };
    return { tracks, positions };
  }

  /** Of an array with `width` numbers for each fix, those of the `size` fixes that are left. */
  private kept(
    values: Float64Array,
    width: number,
    size: number,
    spent?: Float64Array,
  ): Float64Array {
    const { marks } = this;
    if (size === marks.length) return values;
    const left =
      spent && spent !== values && spent.length >= size * width
        ? spent.subarray(0, size * width)
        : floatArray(size * width, isShared(values));
    for (let fix = 0, at = 0; fix < marks.length; fix++) {
      if (marks[fix] & DROPPED) continue;
      for (let i = 0; i < width; i++) left[at++] = values[fix * width + i];
    }
    return left;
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

import { badTracks, type InputError } from './input-error.js';

/** One number per axis. On the Earth: longitude, then latitude, in degrees. */
export type Point = readonly number[];

/**
 * Every track in one buffer, with no object per fix.
 *
 * Segment `s` runs from fix `s` to the next fix of its part. The last fix of a part begins a
 * segment of zero length, so a lone fix needs no special case.
 */
export interface TrackSet {
  /** Fix `i` is `coords[i * dimension]` to `coords[(i + 1) * dimension - 1]`. */
  readonly coords: Float64Array;
  readonly dimension: number;
  /** Track `t` is the fixes from `offsets[t]` up to, but not including, `offsets[t + 1]`. */
  readonly offsets: Uint32Array;
  /** The fixes that start a new part. No segment leads to them. */
  readonly breaks?: Uint32Array;
  /** Milliseconds since 1970 UTC for each fix, or NaN where unknown. */
  readonly times?: Float64Array;
  readonly ids?: readonly string[];
  /** Whether the fixes are longitude and latitude, where that is known. The readers set it. */
  readonly geographic?: boolean;
}

/** The number of tracks in a set. */
export function trackCount(tracks: TrackSet): number {
  return tracks.offsets.length - 1;
}

/** The position of each track: 0, 1, 2 and so on. */
export function positionsIn(tracks: TrackSet): number[] {
  return Array.from({ length: trackCount(tracks) }, (_, track) => track);
}

export function sizeOf(tracks: TrackSet): { tracks: number; fixes: number } {
  return { tracks: trackCount(tracks), fixes: tracks.coords.length / tracks.dimension };
}

/** A track with no id goes by its position. */
export function trackId({ ids }: TrackSet, track: number): string {
  return ids?.[track] ?? String(track);
}

export function fixAt({ coords, dimension }: TrackSet, fix: number): number[] {
  const point: number[] = [];
  for (let axis = 0; axis < dimension; axis++) point.push(coords[fix * dimension + axis]);
  return point;
}

export function describeTrack(ids: TrackSet['ids'], track: number): string {
  return ids ? `Track ${track} (${JSON.stringify(ids[track])})` : `Track ${track}`;
}

/** An error that names a fix, given by its index in the whole set, by track and position. */
export function fixError(tracks: TrackSet, index: number, complaint: string): InputError {
  const track = tracks.offsets.findIndex((offset) => offset > index) - 1;
  const fix = index - tracks.offsets[track];
  return badTracks(`${describeTrack(tracks.ids, track)}, fix ${fix}: ${complaint}`, {
    track,
    fix,
  });
}

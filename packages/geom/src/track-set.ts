import { badTracks, type InputError, type Point, type TrackSet } from '@tmtb/core/internal';

export type { Point, TrackSet };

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

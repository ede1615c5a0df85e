import { trackCount, trackId } from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';

/** What the files hold, before any track is unticked or any question asked. */
export interface Survey extends Pick<Reading, 'files'> {
  /** Tracks that share an id are ticked together, so they are listed once. */
  readonly tracks: readonly { id: string; fixes: number }[];
  /** The first and last time, if any fix has one. */
  readonly period?: readonly [number, number];
}

export function surveyOf({ tracks, files }: Reading): Survey {
  const { offsets, times = [] } = tracks;
  const fixes = new Map<string, number>();
  for (let track = 0; track < trackCount(tracks); track++) {
    const id = trackId(tracks, track);
    fixes.set(id, (fixes.get(id) ?? 0) + offsets[track + 1] - offsets[track]);
  }
  let [first, last] = [Infinity, -Infinity];
  for (const time of times) {
    if (time < first) first = time;
    if (time > last) last = time;
  }
  return {
    files,
    tracks: Array.from(fixes, ([id, count]) => ({ id, fixes: count })),
    period: first <= last ? [first, last] : undefined,
  };
}

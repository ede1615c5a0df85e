import { prose } from '@tmtb/core/internal';
import type { TrackSet } from '@tmtb/geom/internal';
import { option } from '../reading.js';
import type { Tally } from './tally.js';

/** Converters write degrees to six places, so two copies of a fix can differ by this much. */
const ROUNDING = 1e-6;
const FIXES_IN_DIGEST = 4;

/** A track that was read twice counts twice, and the two meet everywhere. */
export function warnOfCopies(tracks: TrackSet, geographic: boolean, tally: Tally): void {
  const { offsets, ids = [] } = tracks;
  const slack = geographic ? ROUNDING : 0;
  const seen = new Map<number, number>();
  ids.forEach((id, track) => {
    if (offsets[track + 1] - offsets[track] < 2) return;
    const digest = digestOf(tracks, track);
    const twin = seen.get(digest);
    if (twin === undefined || !areSame(tracks, twin, track, slack))
      return void seen.set(digest, track);
    tally.warnOnce(
      'copies',
      () =>
        // An id may be a path, and a map can hide its folders only if it is quoted whole.
        prose`The tracks ${JSON.stringify(ids[twin])} and ${JSON.stringify(id)} have the same fixes, so one track may be counted twice. Remove the copy, or choose tracks with ${option('only')}.`,
    );
  });
}

/** A number that copies share, but for the rare one whose rounding falls otherwise. */
function digestOf({ coords, offsets, dimension }: TrackSet, track: number): number {
  const count = offsets[track + 1] - offsets[track];
  let digest = count;
  for (let i = 0; i < FIXES_IN_DIGEST; i++) {
    const at = dimension * (offsets[track] + Math.floor((i * (count - 1)) / (FIXES_IN_DIGEST - 1)));
    // The offset keeps numbers with few decimals away from where the rounding turns.
    for (const value of [coords[at], coords[at + 1]])
      digest = (Math.imul(digest, 1_000_003) + Math.floor(1000 * value + Math.SQRT1_2)) | 0;
  }
  return digest;
}

/** Two vehicles on one route differ in their times. A copy has the same, or has lost them. */
function areSame(tracks: TrackSet, a: number, b: number, slack: number): boolean {
  const { coords, offsets, dimension, times } = tracks;
  const shift = offsets[b] - offsets[a];
  if (offsets[b + 1] - offsets[a + 1] !== shift) return false;
  for (let fix = offsets[a]; fix < offsets[a + 1]; fix++) {
    if (times && Math.abs(times[fix] - times[fix + shift]) >= 1000) return false;
    for (let at = fix * dimension; at < (fix + 1) * dimension; at++) {
      if (Math.abs(coords[at] - coords[at + shift * dimension]) > slack) return false;
    }
  }
  return true;
}

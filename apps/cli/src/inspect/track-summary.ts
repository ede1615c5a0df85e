import { metresBetweenFixes } from '@tmtb/earth/internal';
import { boxOf } from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';

/** What `tmtb inspect` shows of a track. Lengths are in metres, or in the units of planar input. */
export interface TrackSummary {
  readonly id: string;
  readonly fixes: number;
  readonly parts: number;
  /** The earliest and latest times, in epoch milliseconds. */
  readonly start?: number;
  readonly end?: number;
  readonly length: number;
  readonly longestSegment: number;
  /** The most seconds between two fixes that a segment joins. */
  readonly longestGap?: number;
}

export function summarizeTracks(reading: Reading): TrackSummary[] {
  const { offsets, times, breaks, ids = [] } = reading.tracks;
  const partStarts = new Set(breaks);
  return ids.map((id, track) => {
    const [from, to] = [offsets[track], offsets[track + 1]];
    let [parts, length, longestSegment, gap] = [0, 0, 0, -Infinity];
    for (let fix = from; fix < to; fix++) {
      if (fix === from || partStarts.has(fix)) {
        parts++;
        continue;
      }
      const segment = lengthUpTo(fix, reading);
      length += segment;
      longestSegment = Math.max(longestSegment, segment);
      const seconds = times ? Math.abs(times[fix] - times[fix - 1]) / 1000 : NaN;
      if (seconds > gap) gap = seconds;
    }
    const { least, greatest } = boxOf(times?.subarray(from, to) ?? [], 1);
    const timing = { start: known(least[0]), end: known(greatest[0]), longestGap: known(gap) };
    return { id, fixes: to - from, parts, length, longestSegment, ...timing };
  });
}

/** The length of the segment that ends at this fix. On the Earth it is along the ground. */
function lengthUpTo(fix: number, { tracks, geographic }: Reading): number {
  const { coords, dimension } = tracks;
  const [a, b] = [(fix - 1) * dimension, fix * dimension];
  if (geographic) {
    const ends = Float64Array.of(coords[a], coords[a + 1], coords[b], coords[b + 1]);
    return metresBetweenFixes(ends, 0, 1);
  }
  const rise = dimension > 2 ? coords[b + 2] - coords[a + 2] : 0;
  return Math.hypot(coords[b] - coords[a], coords[b + 1] - coords[a + 1], rise);
}

function known(value: number): number | undefined {
  return Number.isFinite(value) ? value : undefined;
}

// How far a track strays from the straight line between two fixes, judged from the fixes themselves.
import { clampFraction, PartEnds, sizeOf, type TrackSet } from '@tmtb/geom/internal';
import type { Frame } from './frame.js';

/** A leg is judged by the fixes at its ends, and by this many more on each side. */
const NEIGHBOURS = 1;
/** What is usual for a leg of its length counts as this many fixes more. */
const WEIGHT_OF_USUAL = 1;
/** What is usual is judged from about this many fixes. */
const SAMPLE = 2000;
const FIXES_PER_CHECK = 2 ** 16;

/** For each fix: the length of its leg, and what it shows if it has a neighbour on each side. */
interface Bends {
  readonly lengths: Float32Array;
  /** The variance for the leg before it, and for its own. NaN if it shows none. */
  readonly before: Float32Array;
  readonly after: Float32Array;
}

/**
 * For each leg, the variance across the line at its middle.
 *
 * Between two fixes a track is taken to be a Brownian bridge. Each fix shows how much that bridge
 * wanders, by its distance from the line between its own neighbours, less what its error explains.
 */
export function strayingOf(
  tracks: TrackSet,
  frame: Frame,
  error: number,
  check: () => void,
): Float32Array {
  const bends = bendsOf(tracks, frame, error, check);
  const { lengths, before, after } = bends;
  const usual = usualShare(bends);
  return lengths.map((length, leg) => {
    let sum = WEIGHT_OF_USUAL * usual * length ** 2;
    let count = WEIGHT_OF_USUAL;
    // The fixes at the ends of parts show nothing, so neither loop leaves the part.
    for (let fix = leg; fix >= leg - NEIGHBOURS && after[fix] >= 0; fix--, count++)
      sum += after[fix];
    for (let fix = leg + 1; fix <= leg + 1 + NEIGHBOURS && before[fix] >= 0; fix++, count++)
      sum += before[fix];
    return sum / count;
  });
}

function bendsOf(tracks: TrackSet, frame: Frame, error: number, check: () => void): Bends {
  const { coords, times } = tracks;
  const { fixes } = sizeOf(tracks);
  const ends = new PartEnds(tracks);
  const lengths = new Float32Array(fixes);
  const [before, after] = [0, 1].map(() => new Float32Array(fixes).fill(NaN));
  // The leg into the fix is a, and the leg out of it b.
  for (let fix = 0, ax = 0, ay = 0; fix < fixes; fix++) {
    if (fix % FIXES_PER_CHECK === 0) check();
    if (ends.has(fix)) continue;
    const y = frame.y(coords[2 * fix + 1]);
    const bx = frame.across(coords[2 * fix], coords[2 * fix + 2]) * frame.stretchAt(y);
    const by = frame.y(coords[2 * fix + 3]) - y;
    lengths[fix] = Math.sqrt(bx * bx + by * by);
    if (!ends.startsPart(fix)) {
      const cx = ax + bx;
      const cy = ay + by;
      const along = clampFraction((ax * cx + ay * cy) / (cx * cx + cy * cy) || 0);
      const off = (ax - along * cx) ** 2 + (ay - along * cy) ** 2;
      // With no times, the track is taken to keep a steady pace.
      const timed = times && times[fix] > times[fix - 1] && times[fix + 1] > times[fix];
      const ratio = timed
        ? (times[fix] - times[fix - 1]) / (times[fix + 1] - times[fix])
        : lengths[fix - 1] / lengths[fix];
      // The fix has an error, and the middle of its neighbours' line has half of one.
      const wandered = Math.max(0, off - 1.5 * error ** 2);
      // A bridge's variance is in proportion to t₁t₂ / (t₁ + t₂), which is t / 4 at a leg's middle.
      if (ratio > 0 && ratio < Infinity) {
        before[fix] = (wandered * (1 + ratio)) / 4;
        after[fix] = (wandered * (1 + 1 / ratio)) / 4;
      }
    }
    ax = bx;
    ay = by;
  }
  return { lengths, before, after };
}

/** The mean variance of a leg as a share of its length squared. No one fix counts for more than 1 / 4. */
function usualShare({ after, lengths }: Bends): number {
  let [sum, count] = [0, 0];
  for (let leg = 0; leg < lengths.length; leg += Math.ceil(lengths.length / SAMPLE)) {
    if (!(after[leg] >= 0)) continue;
    sum += Math.min(1 / 4, after[leg] / lengths[leg] ** 2 || 0);
    count++;
  }
  return count > 0 ? sum / count : 0;
}

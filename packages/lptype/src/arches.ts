import { badOption } from '@tmtb/core/internal';

/** Which form of Lemma 2's construction to build. */
export interface ArchesOptions {
  /** Use figures that keep every track essential beyond n = 23, where the paper's stop. */
  readonly repaired?: boolean;
}

const PRINTED = { width: 2.5, drop: 0.5 };
const REPAIRED = { width: 2, drop: 0.2 };
const MOST_TRACKS = 1_000_000;

/**
 * Lemma 2's construction: n tracks of at most four segments, of which every one is essential. So
 * no small basis exists, and the LP-type method stops at single segments.
 *
 * Track 0 is a base that sinks to the right, so the ball would rather be on the left. Track 1
 * keeps it from the far left, and each later track is an arch that keeps it from one more stretch.
 *
 * @example
 * arches(7).length; // 7 tracks, whose ball has the radius 0.72268…
 */
export function arches(n: number, { repaired = false }: ArchesOptions = {}): number[][][] {
  if (!Number.isInteger(n) || n < 5 || n > MOST_TRACKS) {
    throw badOption(
      `n is ${n}; the construction needs a whole number of tracks from 5 to ${MOST_TRACKS}.`,
    );
  }
  const { width, drop } = repaired ? REPAIRED : PRINTED;
  const end = n + width;
  // prettier-ignore
  const tracks = [
    [[0, 0], [end, -drop]],
    [[0, 4], [1 + width, 1], [end, 1]],
  ];
  for (let i = 2; i < n; i++) {
    // prettier-ignore
    tracks.push([[0, 1], [i, 1], [i + width / 2, 4], [i + width, 1], [end, 1]]);
  }
  return tracks;
}

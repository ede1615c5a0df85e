import type { Chart } from '@tmtb/geom';

/** A centre, with the track that lies farthest from it. */
export interface Farthest {
  readonly chart: Chart;
  readonly track: number;
  readonly distance: number;
}

/**
 * The farthest of `tracks`, or the first found beyond `tooFar`. Each is measured only until it
 * proves nearer than the farthest so far, so a good guess for `first` saves most of the work.
 */
export function farthestOf(
  chart: Chart,
  tracks: ArrayLike<number>,
  first: number,
  tooFar = Infinity,
): Farthest {
  let track = first;
  let distance = chart.distanceTo(first);
  for (let i = 0; i < tracks.length && distance < tooFar; i++) {
    if (tracks[i] === first) continue;
    const measured = chart.distanceTo(tracks[i], distance);
    if (measured > distance) {
      track = tracks[i];
      distance = measured;
    }
  }
  return { chart, track, distance };
}

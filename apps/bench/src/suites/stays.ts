import { randomLcg } from 'd3-random';
import { explain, solve, type SolveOptions, type TrackSet } from 'tmtb';
import { moveToEarth } from '../inputs/on-earth.js';
import { herd } from '../inputs/realistic.js';
import { onePassMs, time } from '../measure.js';
import { count, shrunk, verdict, type Suite } from '../suite.js';

const QUESTIONS: Record<string, SolveOptions> = {
  'stay 30 min': { stay: 1800 },
  'together 0': { together: 0 },
  'together 1 h': { together: 3600 },
};
const FIXES_IN_A_PASS = 1e7;
const MOST_GROWTH = 12;

export const stays: Suite = {
  title: 'Stays and meetings of resident animals, on the Earth',
  *rows(shrink) {
    const xy = Float64Array.from({ length: 2 * Math.ceil(FIXES_IN_A_PASS / shrink) }, randomLcg(1));
    const passMs = onePassMs(xy);
    for (const [question, options] of Object.entries(QUESTIONS)) {
      // Even a quick run needs tracks that outlast the stay.
      const [few, short, long] = [
        [10, 1500],
        [100, 1000],
        [100, 10_000],
      ].map(([n, k]) => measure(shrunk(n, shrink), Math.max(60, shrunk(k, shrink)), options));
      for (const [{ input, ms }, most] of [
        [few, 40],
        [long, 200],
      ] as const) {
        const growth = ms / short.ms;
        yield {
          input,
          question,
          'time (ms)': ms,
          passes: ms / passMs,
          target: verdict(`≤ ${most}`, ms <= most * passMs),
          ...(input === long.input && {
            'time / that of a tenth of the fixes': growth,
            'growth target': verdict(`≤ ${MOST_GROWTH}`, growth <= MOST_GROWTH),
          }),
        };
      }
    }
  },
};

/** Throws unless the ball is proven, and every track has a visit to it that counts. */
function measure(n: number, k: number, question: SolveOptions): { input: string; ms: number } {
  const tracks = residents(n, k);
  const { ms, result } = time(() => solve(tracks, question));
  const at = [result.center];
  const { touches, radius } = explain(tracks, { ...question, at });
  const holds =
    Math.abs(radius - result.radius) <= 0.01 && touches.every((touch) => touch.countingVisit);
  if (!result.proven || !holds) throw new Error(`No proven ball for ${JSON.stringify(question)}.`);
  return { input: `${count(n)} × ${count(k)}`, ms };
}

/** A herd on the Earth, with a fix a minute. */
function residents(n: number, k: number): TrackSet {
  const tracks = herd(n, k);
  moveToEarth(tracks.coords);
  const times = Float64Array.from({ length: n * k }, (_, fix) => 1.7e12 + 60_000 * (fix % k));
  return { ...tracks, times, geographic: true };
}

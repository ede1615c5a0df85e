import { solve } from 'tmtb';
import { verify } from '../checks/verify.js';
import { walksPastOneSite } from '../inputs/shapes.js';
import { time } from '../measure.js';
import { bisectWithGeos } from '../peers/geos.js';
import { count, shrunk, verdict, type Suite } from '../suite.js';

/** A tenth of the usual, which favours GEOS: buffers of 20 take it over ten times as long. */
const WITHIN = 2;
const PRECISION = 1e-3;
/** GEOS also draws circles as polygons, and simplifies a line by up to 1% of the buffer's width. */
const AGREEMENT = 0.015;
const LEAST_GAIN = 1000;

export const geos: Suite = {
  title: 'Beside bisection on buffer and intersect with GEOS (geos-wasm), to 0.1%',
  async *rows(shrink) {
    const [n, k] = [shrunk(100, shrink), shrunk(1000, shrink)];
    const tracks = walksPastOneSite(n, k, WITHIN);
    const ours = time(() => solve(tracks));
    verify(tracks, ours.result);
    const library = await (await import('geos-wasm')).default();
    const theirs = time(() => bisectWithGeos(library, tracks, PRECISION), 1);
    const error = theirs.result / ours.result.radius - 1;
    if (!(Math.abs(error) <= AGREEMENT)) {
      throw new Error(`GEOS found ${theirs.result}, and solve ${ours.result.radius}.`);
    }
    yield {
      input: `${count(n)} × ${count(k)} walks past one site`,
      'first call (ms)': ours.firstMs,
      'time (ms)': ours.ms,
      'GEOS (ms)': theirs.ms,
      "GEOS's error (%)": 100 * error,
      'first call, times as fast': theirs.ms / ours.firstMs,
      'times as fast': theirs.ms / ours.ms,
      target: verdict(`≥ ${count(LEAST_GAIN)}`, theirs.ms >= LEAST_GAIN * ours.ms),
    };
  },
};

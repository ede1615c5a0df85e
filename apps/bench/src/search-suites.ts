import { solve } from 'tmtb';
import { onePassMs, time } from './measure.js';
import * as shapes from './shapes.js';
import { count, type Row, type Suite } from './suite.js';
import { verify, verifyOnEarth } from './verify.js';

type Input = [name: string, shape: typeof shapes.freeWalks, tracks: number, fixes: number];

const WALKS: Input[] = [
  ['walks past one site', shapes.walksPastOneSite, 10_000, 1000],
  ['free walks', shapes.freeWalks, 100_000, 100],
  ['free walks', shapes.freeWalks, 20, 500_000],
  ['walks past one site', shapes.walksPastOneSite, 20, 500_000],
];

const HARD: Input[] = [
  ['tangles of long segments', shapes.tangles, 100, 101],
  ['lanes of one road', shapes.lanes, 50, 10_000],
  ['concentric circles', shapes.concentricCircles, 20, 1000],
  ['all within 1% of binding', shapes.nearlyBinding, 1000, 100],
  ['arches', shapes.repairedArches, 200, 5],
  ['noisy laps of one route', shapes.laps, 10, 1000],
  ['noisy laps of one route', shapes.laps, 20, 5000],
  ['tangles of long segments', shapes.tangles, 20, 2000],
];

export const walks: Suite = {
  title: 'Ten million fixes, indexing included, beside one bounding-box pass',
  *rows(shrink) {
    for (const input of WALKS) {
      const { label, tracks, ms, radius } = solveInput(input, shrink);
      const pass = onePassMs(tracks.coords);
      yield {
        input: label,
        'plane (ms)': ms,
        'one pass (ms)': pass,
        passes: ms / pass,
        'Earth (ms)': msOnEarth(tracks, radius),
      };
    }
  },
};

export const hardShapes: Suite = {
  title: 'Hard shapes, each proven',
  *rows(shrink): Iterable<Row> {
    for (const input of HARD) {
      const { label, tracks, ms, radius } = solveInput(input, shrink);
      yield { input: label, 'plane (ms)': ms, 'Earth (ms)': msOnEarth(tracks, radius) };
    }
  },
};

function solveInput(
  [name, shape, ...sizes]: Input,
  shrink: number,
): { label: string; tracks: shapes.Packed; ms: number; radius: number } {
  const [n, k] = sizes.map((size) => Math.max(5, Math.ceil(size / Math.sqrt(shrink))));
  const tracks = shape(n, k);
  const { ms, result } = time(() => solve(tracks));
  verify(tracks, result);
  return { label: `${count(n)} × ${count(k)} ${name}`, tracks, ms, radius: result.radius };
}

function msOnEarth(planar: shapes.Packed, planarRadius: number): number {
  const tracks = shapes.onEquator(planar);
  const { ms, result } = time(() => solve(tracks, { geographic: true }));
  verifyOnEarth(planarRadius, result);
  return ms;
}

import { solve } from 'tmtb';
import { onePassMs, time } from './measure.js';
import * as shapes from './shapes.js';
import { count, type Row, type Suite } from './suite.js';
import { verify } from './verify.js';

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
];

export const walks: Suite = {
  title: 'Ten million planar fixes, indexing included, beside one bounding-box pass',
  *rows(shrink) {
    for (const input of WALKS) {
      const { label, tracks, ms } = solveInput(input, shrink);
      const pass = onePassMs(tracks.coords);
      yield { input: label, 'solve (ms)': ms, 'one pass (ms)': pass, passes: ms / pass };
    }
  },
};

export const hardShapes: Suite = {
  title: 'Hard shapes, each proven',
  *rows(shrink): Iterable<Row> {
    for (const input of HARD) {
      const { label, ms } = solveInput(input, shrink);
      yield { input: label, 'solve (ms)': ms };
    }
  },
};

function solveInput(
  [name, shape, ...sizes]: Input,
  shrink: number,
): { label: string; tracks: shapes.Packed; ms: number } {
  const [n, k] = sizes.map((size) => Math.ceil(size / Math.sqrt(shrink)));
  const tracks = shape(n, k);
  const { ms, result } = time(() => solve(tracks));
  verify(tracks, result);
  return { label: `${count(n)} × ${count(k)} ${name}`, tracks, ms };
}

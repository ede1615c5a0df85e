import { statSync } from 'node:fs';
import { program, runNode, type Finished } from '../child.js';
import { COMMAND, Runs, USUAL, withFile } from '../command.js';
import { writeCsv as write, type Layout } from '../inputs/track-files.js';
import { inTurns } from '../measure.js';
import { count, shrunk, verdict, type Row, type Suite } from '../suite.js';

const FILES: [name: string, n: number, k: number, layout: Layout][] = [
  ['by track, ISO times, 6 decimals', 4000, 1000, USUAL],
  ['by time, epoch times, 17 digits', 4000, 1000, { clock: 'epoch', interleaved: true }],
  ['by time, ISO times, 6 decimals', 1000, 10_000, { ...USUAL, interleaved: true }],
];
const READS = 3;

const STARTS = 21;
const MOST_TIMES_NODE = 3;

export const csv: Suite = {
  title: 'A large CSV from process start to answer, beside papaparse only parsing it',
  *rows(shrink) {
    for (const [name, fullN, fullK, layout] of FILES) {
      const [n, k] = [shrunk(fullN, shrink), shrunk(fullK, shrink)];
      yield withFile({ n, k, layout, write }, (path, check) => {
        const runs = new Runs(path, check);
        const [ours, theirs] = inTurns(
          Math.ceil(READS / shrink),
          runs.next,
          () => parseWithPapaparse(path, n, k, layout).ms,
        );
        return {
          input: `${count(n)} × ${count(k)} ${name}`,
          'file (MB)': statSync(path).size / 1e6,
          'time (ms)': ours,
          'papaparse (ms)': theirs,
          'time / papaparse': ours / theirs,
          'time target': verdict('≤ 1', ours <= theirs),
          ...runs.memoryFor(n * k),
        };
      });
    }
  },
};

export const start: Suite = {
  title: 'A ten-row CSV from process start to answer, beside `node -e 0`',
  *rows(shrink) {
    // Node reads the certificates that this names at every start, which flatters the ratio.
    const { NODE_EXTRA_CA_CERTS: certificates, ...plain } = process.env;
    const row = timeStarts('plain', plain, shrink);
    yield { ...row, target: verdict(`≤ ${MOST_TIMES_NODE}`, row.ratio <= MOST_TIMES_NODE) };
    if (certificates) yield timeStarts('with `NODE_EXTRA_CA_CERTS`', process.env, shrink);
  },
};

function timeStarts(
  environment: string,
  env: NodeJS.ProcessEnv,
  shrink: number,
): Row & { ratio: number } {
  return withFile({ n: 2, k: 5, layout: USUAL, write }, (path, check) => {
    const [ours, bare] = inTurns(
      Math.ceil(STARTS / shrink),
      () => check(runNode([COMMAND, path, '--json'], env)).ms,
      () => runNode(['-e', '0'], env).ms,
    );
    return { environment, 'time (ms)': ours, '`node -e 0` (ms)': bare, ratio: ours / bare };
  });
}

function parseWithPapaparse(path: string, n: number, k: number, { clock }: Layout): Finished {
  const finished = runNode([program('papaparse'), path, String(n * k), clock]);
  const { tracks, fixes, last } = JSON.parse(finished.stdout) as {
    tracks: number;
    fixes: number;
    last: number[];
  };
  if (tracks !== n || fixes !== n * k || !last.every((value) => value > 0)) {
    throw new Error(`papaparse read ${finished.stdout} of ${n} × ${k}.`);
  }
  return finished;
}

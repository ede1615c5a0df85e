import { freeWalks } from '../inputs/shapes.js';
import { onePassMs } from '../measure.js';
import { count, shrunk, verdict, type Suite } from '../suite.js';
import { onOneAndTwo, type Timed } from '../threads.js';

export interface ScanTrial {
  readonly n: number;
  readonly k: number;
  readonly planted: boolean;
}

export interface ScanOutcome extends Timed {
  readonly p: number;
}

const MOST = { passes: 200, seconds: 60, megabytes: 1000 };
const SIZES = [
  [1000, 50],
  [10_000, 1000],
];

export const scanning: Suite = {
  title: 'Cases against controls, with a reach of 100 m and 999 shuffles',
  *rows(shrink) {
    const passMs = onePassMs(freeWalks(shrunk(10_000, shrink), shrunk(1000, shrink)).coords);
    for (const [n, k] of SIZES) {
      for (const planted of [true, false]) {
        const trial: ScanTrial = { n: shrunk(n, shrink), k: shrunk(k, shrink), planted };
        const [{ ms, megabytes, p }, two] = onOneAndTwo<ScanOutcome>('scan', trial);
        yield {
          input: `${count(trial.n)} × ${count(trial.k)} city trips`,
          source: planted ? 'planted' : 'none',
          p,
          'one core (ms)': ms,
          passes: ms / passMs,
          'two cores (ms)': two.ms,
          'passes on two': two.ms / passMs,
          'times as fast': ms / two.ms,
          'peak (MB)': megabytes,
          'peak on two (MB)': two.megabytes,
          target:
            n === SIZES[0][0]
              ? verdict(`≤ ${MOST.passes} passes`, ms <= MOST.passes * passMs)
              : verdict('≤ 60 s, 1 GB', ms <= 1000 * MOST.seconds && megabytes <= MOST.megabytes),
        };
      }
    }
  },
};

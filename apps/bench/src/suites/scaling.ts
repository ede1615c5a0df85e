import { verdict, type Suite } from '../suite.js';
import { labelOf, runTrial, trialOf, type Input } from '../trial.js';

const MOST_GROWTH = 12;
/** With fewer, the small input would time the compiler, which flatters the growth. */
const RUNS = 101;

const SHAPES = [
  ['walks past one site', 'walksPastOneSite'],
  ['free walks', 'freeWalks'],
] as const;

export const scaling: Suite = {
  title: 'Ten times the input, in n or in k, with growth from the first row of each shape',
  *rows(shrink) {
    for (const [name, shape] of SHAPES) {
      const input: Input = [name, shape, 1000, 1000];
      const small = trialOf(input, shrink, { runs: RUNS });
      const base = runTrial(small);
      for (const trial of [small, { ...small, n: 10 * small.n }, { ...small, k: 10 * small.k }]) {
        const { ms, extraMegabytes } = trial === small ? base : runTrial(trial);
        const [slower, larger] = [ms / base.ms, extraMegabytes / base.extraMegabytes];
        const met = Math.max(slower, larger) <= MOST_GROWTH;
        yield {
          input: labelOf(input, trial),
          'time (ms)': ms,
          'extra memory (MB)': extraMegabytes,
          ...(trial !== small && {
            'time grows': slower,
            'memory grows': larger,
            target: verdict(`≤ ${MOST_GROWTH}`, met),
          }),
        };
      }
    }
  },
};

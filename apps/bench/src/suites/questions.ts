import { shrunk, verdict, type Suite } from '../suite.js';
import { labelOf, runInPlaneAndOnEarth, trialOf, type Input } from '../trial.js';

/** A few seconds. */
const MOST_SECONDS = 5;

const INPUTS: Input[] = [
  ['walks past one site', 'walksPastOneSite', 1000, 1000],
  ['free walks', 'freeWalks', 1000, 1000],
];

export const questions: Suite = {
  title: 'Skipping tracks, and ranking sites',
  *rows(shrink) {
    for (const options of [{ skip: shrunk(50, shrink) }, { sites: shrunk(10, shrink) }]) {
      for (const input of INPUTS) {
        const trial = trialOf(input, shrink, { options });
        const { plane, earth } = runInPlaneAndOnEarth(trial);
        const met = Math.max(plane.ms, earth.ms) <= 1000 * MOST_SECONDS;
        yield {
          input: labelOf(input, trial),
          option: Object.entries(options)[0].join(': '),
          'plane (ms)': plane.ms,
          'Earth (ms)': earth.ms,
          target: verdict(`≤ ${MOST_SECONDS} s`, met),
        };
      }
    }
  },
};

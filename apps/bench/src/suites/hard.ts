import { verdict, type Suite } from '../suite.js';
import { labelOf, runInPlaneAndOnEarth, trialOf, type Input } from '../trial.js';

/** About a second. */
const MOST_SECONDS = 1.5;

const HARD: Input[] = [
  ['tangles of long segments', 'tangles', 100, 101],
  ['lanes of one road', 'lanes', 50, 10_000],
  ['arches', 'repairedArches', 200, 5],
  ['concentric circles', 'concentricCircles', 20, 1000],
  ['all within 1% of binding', 'nearlyBinding', 1000, 100],
];

const SAME_GROUND: Input[] = [
  ['noisy laps of one route', 'laps', 20, 5000],
  ['tangles of long segments', 'tangles', 20, 2000],
];

export const hardShapes: Suite = {
  title: 'Hard shapes, each proven',
  *rows(shrink) {
    for (const input of [...HARD, ...SAME_GROUND]) {
      const tooTangled = SAME_GROUND.includes(input);
      const trial = trialOf(input, shrink, { tooTangled });
      const { plane, earth } = runInPlaneAndOnEarth(trial);
      const met = Math.max(plane.ms, earth.ms) <= 1000 * MOST_SECONDS;
      yield {
        input: labelOf(input, trial),
        'plane (ms)': plane.ms,
        'Earth (ms)': earth.ms,
        target: tooTangled ? 'none' : verdict(`≤ ${MOST_SECONDS} s`, met),
      };
    }
  },
};

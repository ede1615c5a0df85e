// Times and checks one scan of city trips on the Earth, and prints its outcome.
import { randomLcg } from 'd3-random';
import type { TrackSet } from 'tmtb';
import { scanAsync } from 'tmtb/scan';
import { distancesFrom } from '../checks/scan.js';
import { backToPlane, moveToEarth } from '../inputs/on-earth.js';
import { streetWalks, packed, split } from '../inputs/outbreaks.js';
import type { ScanOutcome, ScanTrial } from '../suites/scan.js';
import { timeWithThreads } from '../threads.js';

const SOURCE = [1000, 500] as const;
/** Metres. The move to the Earth changes a distance by less. */
const SLACK = 0.05;

function outbreak({ n, k, planted }: ScanTrial): TrackSet[] {
  const random = randomLcg(1);
  const tracks = streetWalks(n, k, 2000, random);
  const isExposed = (xy: Float64Array): boolean => distancesFrom(packed([xy]), ...SOURCE)[0] < 50;
  return split(
    tracks,
    tracks.map((xy, i) => i % 25 === 0 || (planted && isExposed(xy) && random() < 0.8)),
  );
}

const trial = JSON.parse(process.argv[2]) as ScanTrial;
const [cases, controls] = outbreak(trial);
for (const { coords } of [cases, controls]) moveToEarth(coords);
const { timed, result } = await timeWithThreads((threads) =>
  scanAsync(cases, controls, { reach: 100, geographic: true }, threads),
);
const outcome: ScanOutcome = { ...timed, p: result.p };

outbreak(trial).forEach((group, i) => {
  const { inside } = i === 0 ? result.cases : result.controls;
  const distances = distancesFrom(group, ...backToPlane(result.center));
  const within = (slack: number): number =>
    distances.filter((distance) => distance <= result.radius + slack).length;
  if (inside < within(-SLACK) || inside > within(SLACK))
    throw new Error(`The circle holds ${within(0)} tracks of a group, and not ${inside}.`);
});
console.log(JSON.stringify(outcome));

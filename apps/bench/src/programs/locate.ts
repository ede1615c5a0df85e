// Times and checks one map of a planted source on the Earth, and prints its outcome.
import { randomLcg } from 'd3-random';
import { locateAsync } from 'tmtb/locate';
import { backToPlane, moveToEarth } from '../inputs/on-earth.js';
import { plant, recorded } from '../inputs/planted.js';
import { phones, taxis } from '../inputs/realistic.js';
import type { LocateTrial } from '../suites/locate.js';
import { timeWithThreads } from '../threads.js';

const REACH = 100;
/** Metres. A likeliest point this far from the source is a wrong answer. */
const FAR = 2000;

const { shape, n, k, permutations, flies, hasNoSource } = JSON.parse(
  process.argv[2],
) as LocateTrial;
const full = { taxis, phones }[shape](n, k);
const { source, isCase } = plant(full, REACH, randomLcg(1));
moveToEarth(full.coords);
const [cases, controls] = [true, false].map((label) =>
  recorded(full, (track) => (hasNoSource ? track % 7 === 0 : isCase[track]) === label),
);
if (flies) cases.coords.set([-70.8, -33.4], 2 * cases.offsets[1] - 2);
const { timed, result } = await timeWithThreads((threads) =>
  locateAsync(cases, controls, { reach: REACH, geographic: true, permutations }, threads),
);
const [x, y] = backToPlane(result.center);
const off = Math.hypot(x - source[0], y - source[1]);
if (!hasNoSource && !(off < FAR)) throw new Error(`The likeliest point is ${off} m off.`);
console.log(JSON.stringify(timed));

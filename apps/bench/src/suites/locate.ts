import { randomLcg } from 'd3-random';
import type { TrackSet } from 'tmtb';
import { locate } from 'tmtb/locate';
import { backToPlane, moveToEarth } from '../inputs/on-earth.js';
import { plant, recorded } from '../inputs/planted.js';
import { phones, taxis } from '../inputs/realistic.js';
import { freeWalks } from '../inputs/shapes.js';
import { onePassMs, time } from '../measure.js';
import { count, shrunk, verdict, type Suite } from '../suite.js';

const REACH = 100;
/** Metres. A likeliest point this far from the source is a wrong answer. */
const FAR = 2000;

interface Case {
  readonly name: string;
  readonly tracks: () => TrackSet;
  readonly permutations?: number;
  /** Whether the first case ends with a flight to the far side of the Earth. */
  readonly flies?: boolean;
  readonly mostPasses?: number;
  /** The most time, in multiples of that of the row before. */
  readonly mostGrowth?: number;
}

const TAXIS = { name: 'taxi trips', tracks: () => taxis(1000, 48) };
const CASES: Case[] = [
  { ...TAXIS, mostPasses: 60 },
  { ...TAXIS, name: 'the same; a case flies to Chile', flies: true, mostPasses: 60 },
  { ...TAXIS, permutations: 999 },
  { name: 'phones in a city', tracks: () => phones(100, 3000), mostPasses: 120 },
  { name: 'phones in a city', tracks: () => phones(100, 30_000), mostGrowth: 12 },
];

export const locating: Suite = {
  title: 'A map of the source, on the Earth',
  *rows(shrink) {
    const tenMillion = freeWalks(shrunk(100, shrink), shrunk(100_000, shrink)).coords;
    let before = NaN;
    for (const { name, tracks, permutations = 0, flies, mostPasses, mostGrowth } of CASES) {
      const full = tracks();
      const { source, isCase } = plant(full, REACH, randomLcg(1));
      moveToEarth(full.coords);
      const [cases, controls] = [true, false].map((label) =>
        recorded(full, (track) => isCase[track] === label),
      );
      if (flies) cases.coords.set([-70.8, -33.4], 2 * cases.offsets[1] - 2);
      const passMs = onePassMs(tenMillion);
      const options = { reach: REACH, geographic: true, permutations };
      const { ms, result } = time(() => locate(cases, controls, options));
      const [x, y] = backToPlane(result.center);
      const off = Math.hypot(x - source[0], y - source[1]);
      if (!(off < FAR)) throw new Error(`${name}: the likeliest point is ${off} m off.`);
      yield {
        input: `${name}, ${count(isCase.length)} × ${count(full.offsets[1])}`,
        shuffles: permutations,
        'time (ms)': ms,
        passes: ms / passMs,
        ...(mostPasses && { target: verdict(`≤ ${mostPasses}`, ms <= mostPasses * passMs) }),
        ...(mostGrowth && {
          'time / that of the row above': ms / before,
          target: verdict(`≤ ${mostGrowth}`, ms <= mostGrowth * before),
        }),
      };
      before = ms;
    }
  },
};

import { freeWalks } from '../inputs/shapes.js';
import { onePassMs } from '../measure.js';
import { count, shrunk, verdict, type Suite } from '../suite.js';
import { onOneAndTwo } from '../threads.js';

export interface LocateTrial {
  readonly shape: 'taxis' | 'phones';
  readonly n: number;
  readonly k: number;
  readonly permutations: number;
  /** Whether the first case ends with a flight to the far side of the Earth. */
  readonly flies?: boolean;
  /** Whether one track in seven is a case, wherever it went. */
  readonly hasNoSource?: boolean;
}

interface Case extends LocateTrial {
  readonly name: string;
  readonly mostPasses?: number;
  /** The most time, in multiples of that of the row before. */
  readonly mostGrowth?: number;
}

const TAXIS: Case = { name: 'taxi trips', shape: 'taxis', n: 1000, k: 48, permutations: 0 };
const PHONES: Case = {
  name: 'phones in a city',
  shape: 'phones',
  n: 100,
  k: 3000,
  permutations: 0,
};
const CASES: Case[] = [
  { ...TAXIS, mostPasses: 60 },
  { ...TAXIS, name: 'the same; a case flies to Chile', flies: true, mostPasses: 60 },
  { ...TAXIS, permutations: 999 },
  { ...TAXIS, name: 'taxi trips with no source', n: 5000, permutations: 999, hasNoSource: true },
  { ...PHONES, mostPasses: 120 },
  { ...PHONES, k: 30_000, mostGrowth: 12 },
];

export const locating: Suite = {
  title: 'A map of the source, on the Earth',
  *rows(shrink) {
    const tenMillion = freeWalks(shrunk(100, shrink), shrunk(100_000, shrink)).coords;
    let before = NaN;
    for (const { name, mostPasses, mostGrowth, ...trial } of CASES) {
      const passMs = onePassMs(tenMillion);
      const [{ ms }, two] = onOneAndTwo('locate', trial);
      yield {
        input: `${name}, ${count(trial.n)} × ${count(trial.k)}`,
        shuffles: trial.permutations,
        'one core (ms)': ms,
        passes: ms / passMs,
        'two cores (ms)': two.ms,
        'times as fast': ms / two.ms,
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

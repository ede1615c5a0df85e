import { freeWalks } from '../inputs/shapes.js';
import { onePassMs } from '../measure.js';
import { shrunk, verdict, type Row, type Suite } from '../suite.js';
import { labelOf, runTrial, trialOf, type Input } from '../trial.js';

interface Case {
  readonly input: Input;
  readonly mostPasses: number;
  /** The share of the tracks to skip. */
  readonly skipped?: number;
  readonly precision?: number;
  readonly reach?: number;
}

const TIME_LIMIT = 60;
/** Below this many megabytes of input, the fixed cost of compiling hides what the search needs. */
const LARGE_INPUT = 100;

const CITY: Input = ['phones in a city', 'phones', 100, 100_000];
const TAXIS: Input = ['taxi trips', 'taxis', 1000, 48];
const SHIPS: Input = ['ships in a canal', 'ships', 250, 90];
const STORMS: Input = ['storms', 'storms', 1000, 25];
const HERD: Input = ['animals of one herd', 'herd', 20, 50_000];
const BUSES: Input = ['buses on one route', 'buses', 20, 10_000];

const CASES: Case[] = [
  { input: CITY, mostPasses: 15 },
  ...[0.02, 0.1, 0.5].map((skipped) => ({ input: CITY, skipped, mostPasses: 60 })),
  ...[TAXIS, STORMS].flatMap((input) =>
    [0.5, 0.9].map((skipped) => ({ input, skipped, mostPasses: 60 })),
  ),
  { input: SHIPS, skipped: 0.5, mostPasses: 40 },
  { input: SHIPS, skipped: 0.9, mostPasses: 80 },
  { input: TAXIS, reach: 100, mostPasses: 40 },
  { input: CITY, reach: 100, mostPasses: 50 },
  ...[HERD, BUSES].map((input) => ({ input, precision: 1, mostPasses: 40 })),
  { input: HERD, mostPasses: 300 },
  { input: BUSES, mostPasses: 200 },
];

export const realistic: Suite = {
  title: 'Tracks shaped like real ones, on the Earth',
  *rows(shrink) {
    const tenMillion = freeWalks(shrunk(100, shrink), shrunk(100_000, shrink)).coords;
    for (const one of CASES) yield rowOf(one, shrink, onePassMs(tenMillion));
  },
};

function rowOf(one: Case, shrink: number, passMs: number): Row {
  const { input, mostPasses, skipped = 0, precision, reach } = one;
  const skip = Math.floor(skipped * shrunk(input[2], shrink)) || undefined;
  const options = { skip, precision, reach, timeLimit: TIME_LIMIT };
  const trial = trialOf(input, shrink, { options });
  const { ms, radii, finished, inputMegabytes, extraMegabytes } = runTrial(trial);
  const target = verdict(`≤ ${mostPasses}`, finished && ms <= mostPasses * passMs);
  return {
    input: labelOf(input, trial),
    option: Object.entries({ skip, precision, reach })
      .flatMap(([key, value]) => (value ? `${key}: ${value}` : []))
      .join(),
    'radius (m)': radii[0],
    'time (ms)': finished ? ms : `unproven at ${TIME_LIMIT} s`,
    passes: ms / passMs,
    target,
    ...(inputMegabytes >= LARGE_INPUT && {
      'extra memory / input': extraMegabytes / inputMegabytes,
      'memory target': verdict('< 1', extraMegabytes < inputMegabytes),
    }),
  };
}

import { randomLcg } from 'd3-random';
import { scan } from 'tmtb/scan';
import { distancesFrom } from '../checks/scan.js';
import { packed, ramble, split } from '../inputs/outbreaks.js';
import { shrunk, type Suite } from '../suite.js';
import type { Random } from '../inputs/draw.js';

type Outbreak = (random: Random) => { tracks: Float64Array[]; isCase: boolean[] };

const [OUTBREAKS, TRACKS, FIXES, REACH] = [200, 100, 12, 100];
/** So many tracks pass the source, which is at the origin, and so many others are cases. */
const [EXPOSED, UNRELATED] = [12, 5];
const SOURCE_RADIUS = 50;
const HERD = 5;

const many = <T>(length: number, make: (i: number) => T): T[] =>
  Array.from({ length }, (_, i) => make(i));

/** The exposed tracks are the first rambles that happen to pass the source. */
function withSource(sickened: number): Outbreak {
  return (random) => ({
    tracks: many(TRACKS, (i) => {
      for (;;) {
        const xy = ramble(FIXES, random);
        if (distancesFrom(packed([xy]), 0, 0)[0] <= SOURCE_RADIUS === i < EXPOSED) return xy;
      }
    }),
    isCase: many(TRACKS, (i) => i < sickened || i >= TRACKS - UNRELATED),
  });
}

function withNoSource(fixesOfCases: number): Outbreak {
  const isCase = many(TRACKS, (i) => i < 15);
  return (random) => ({
    tracks: isCase.map((sick) => ramble(sick ? fixesOfCases : FIXES, random)),
    isCase,
  });
}

const inHerds: Outbreak = (random) => ({
  tracks: many(TRACKS / HERD, () => ramble(FIXES, random)).flatMap((leader) =>
    many(HERD, () => leader.map((value) => value + 40 * random() - 20)),
  ),
  isCase: many(TRACKS, (i) => i < 3 * HERD),
});

const ROWS: [name: string, outbreak: Outbreak, hasSource: boolean, group?: string][] = [
  ['a source sickens 12 of the 12 that pass', withSource(12), true],
  ['a source sickens 9 of the 12', withSource(9), true],
  ['a source sickens 6 of the 12', withSource(6), true],
  ['no source', withNoSource(FIXES), false],
  ['no source; cases tracked twice as far', withNoSource(2 * FIXES - 1), false],
  ['no source; herds of 5 fall sick together', inHerds, false],
  ['the same, with `group`', inHerds, false, 'herd'],
];

export const power: Suite = {
  title: 'How often a scan finds a source, and how often it raises a false alarm',
  *rows(shrink) {
    const runs = shrunk(OUTBREAKS, shrink);
    for (const [name, outbreak, hasSource, group] of ROWS) {
      const random = randomLcg(1);
      const alarms = many(runs, (seed) => {
        const { tracks, isCase } = outbreak(random);
        const [cases, controls] = split(tracks, isCase);
        const [sick, well] = [cases, controls].map((set, kind) => ({
          ...set,
          attributes: {
            herd: many(set.offsets.length - 1, (i) => `${kind} ${Math.floor(i / HERD)}`),
          },
        }));
        return scan(sick, well, { reach: REACH, permutations: 199, seed, group });
      }).filter(({ p }) => p <= 0.05);
      const found = alarms.filter(({ center }) => Math.hypot(...center) <= REACH);
      yield {
        outbreak: name,
        runs,
        'p ≤ 0.05': alarms.length,
        'and within reach of the source': hasSource ? found.length : '',
      };
    }
  },
};

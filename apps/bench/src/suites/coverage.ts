import { randomLcg } from 'd3-random';
import type { TrackSet } from 'tmtb';
import { locate, type Contour } from 'tmtb/locate';
import { foragers, plant, recorded, type Plume } from '../inputs/planted.js';
import { taxis } from '../inputs/realistic.js';
import { shrunk, type Suite } from '../suite.js';

const [OUTBREAKS, REACH] = [100, 100];

interface Study extends Plume {
  readonly name: string;
  readonly tracks: () => TrackSet;
  /** Only one fix in so many is recorded. */
  readonly every: number;
  readonly casesAlone?: boolean;
  /** That of the source, if the one that is given is wrong. */
  readonly trueReach?: number;
}

const TAXIS = (): TrackSet => taxis(300, 48);
const ANIMALS = (): TrackSet => foragers(80, 800, randomLcg(2));

const STUDIES: Study[] = [
  { name: 'taxis, every fix', tracks: TAXIS, every: 1 },
  { name: 'taxis, one fix in 8', tracks: TAXIS, every: 8 },
  { name: 'animals, one fix in 30', tracks: ANIMALS, every: 30 },
  { name: 'animals, risk by time spent', tracks: ANIMALS, every: 10, fixesNeeded: 15 },
  { name: 'animals, cases alone', tracks: ANIMALS, every: 30, casesAlone: true },
  { name: 'taxis, cases alone', tracks: TAXIS, every: 1, casesAlone: true },
  { name: 'taxis, true reach 50 m', tracks: TAXIS, every: 1, trueReach: 50 },
  { name: 'taxis, true reach 200 m', tracks: TAXIS, every: 1, trueReach: 200 },
  { name: 'taxis, risk fades out at 200 m', tracks: TAXIS, every: 1, trueReach: 200, fades: true },
];

export const coverage: Suite = {
  title: 'How often the region of tmtb locate holds a planted source',
  *rows(shrink) {
    const runs = shrunk(OUTBREAKS, shrink);
    for (const { name, tracks, every, casesAlone, trueReach = REACH, ...plume } of STUDIES) {
      const [full, random] = [tracks(), randomLcg(1)];
      const found = Array.from({ length: runs }, () => {
        const { source, isCase } = plant(full, trueReach, random, plume);
        const [cases, controls] = [true, false].map((label) =>
          recorded(full, (track) => isCase[track] === label, every),
        );
        const options = { reach: REACH, permutations: 0 };
        const { center, contours, region } = locate(cases, casesAlone ? [] : controls, options);
        const isNear = Math.hypot(center[0] - source[0], center[1] - source[1]) <= REACH;
        return { held: contours.map((one) => holds(one, source)), isNear, size: region.size };
      });
      const heldBy = (contour: number): number => found.filter(({ held }) => held[contour]).length;
      yield {
        outbreak: name,
        runs,
        'in the 50% region': heldBy(0),
        'in the 80%': heldBy(1),
        'in the 95%': heldBy(2),
        'median size (ha)': found.map(({ size }) => size / 1e4).sort((a, b) => a - b)[runs >> 1],
        'likeliest point within 100 m': found.filter(({ isNear }) => isNear).length,
      };
    }
  },
};

/** A ray from a point inside crosses the rings an odd number of times. */
function holds({ polygons }: Contour, [x, y]: readonly number[]): boolean {
  let inside = false;
  for (const ring of polygons.flat()) {
    for (let i = 1; i < ring.length; i++) {
      const [[ax, ay], [bx, by]] = [ring[i - 1], ring[i]];
      if (ay > y !== by > y && x < ax + ((y - ay) / (by - ay)) * (bx - ax)) inside = !inside;
    }
  }
  return inside;
}

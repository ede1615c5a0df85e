import type { Space } from '@tmtb/geom';
import { AdjustedScore } from './adjusted-score.js';
import { Circles } from './circles.js';
import type { Design } from './design.js';
import { Lattice } from './lattice.js';
import type { Exposure, LatticeRequest } from './request.js';
import { PlainScore, type Score } from './score.js';

/** A scan as plain data, for other threads. */
export interface Plan {
  readonly request: Omit<LatticeRequest, 'exposure'>;
  /** That of the exposure, if there is one. */
  readonly recipe?: unknown;
  readonly isCase: Uint8Array;
  readonly design: Pick<Design, 'isPlain' | 'weights' | 'chances'>;
}

export function planFor(
  { reach, at, avoidBalls, avoidPolygons, withinPolygons, exposure }: LatticeRequest,
  isCase: readonly boolean[],
  { isPlain, weights, chances }: Design,
): Plan {
  return {
    request: { reach, at, avoidBalls, avoidPolygons, withinPolygons },
    recipe: exposure?.recipe,
    isCase: Uint8Array.from(isCase, Number),
    design: { isPlain, weights, chances },
  };
}

/** What one thread needs to measure and score any of a scan's circles. */
export class Scanner {
  readonly lattice: Lattice;
  readonly circles: Circles;
  readonly score: Score;

  constructor(
    space: Space,
    readonly plan: Plan,
    exposure: Exposure | undefined,
    check: () => void,
  ) {
    const { request, isCase, design } = plan;
    this.lattice = new Lattice(space, { ...request, exposure }, check);
    this.circles = new Circles(this.lattice);
    this.score = design.isPlain
      ? new PlainScore(isCase.filter(Boolean).length, isCase.length)
      : new AdjustedScore(design);
  }
}

// The likelihood of every place: first on a coarse lattice, and then finely where it is high.
import type { Crew, Steps, Work } from '@tmtb/core/internal';
import type { Study } from '@tmtb/scan/internal';
import { max, sum } from 'd3-array';
import { CELLS, NONE, type Exposure } from './exposure.js';
import { middleOf, type Ground, type GroundPlan } from './ground.js';
import type { Risk } from './risk.js';
import type { Square } from './runs.js';
import type { Tile } from './tiles.js';
import { ceilingFor, trustIn } from './trust.js';

/** A fine lattice has this many cells along the side of a coarse one. */
export const FINER = 4;
/** A place whose trusted log likelihood is this far below the best is left out. */
const MARGIN = 12;
/** The coarse lattice can miss the top of a peak by this share of its height. */
const MISSED_SHARE = 1 / 4;
/** A map with more blocks that matter is so spread out that the rest need no detail. */
const MOST_REFINED = 40;

/** A square, weighed at `across` cells along each side. */
export interface Block extends Square {
  readonly across: number;
  /** For each cell, the log likelihood, and the variance with which the cases strayed there. */
  readonly logs: Float64Array;
  readonly straying: Float32Array;
  /** For each cell, the share of it in which the source may lie. */
  readonly allowed: Float32Array;
}

export interface Surveying {
  readonly plan: GroundPlan;
  readonly study: Study;
  readonly fewest: number;
}

/** A square, with the floor when its turn came. That only rises, so nothing that matters is left out. */
interface Errand extends Square {
  readonly floor: number;
}

/** With a bound on each cell's log likelihood, or NaN if too few cases came near to weigh it. */
interface Weighed extends Block {
  readonly bounds: Float64Array;
}

/** What it has found stands at every moment, so it may be stopped at any. */
export class Survey {
  readonly blocks: Block[] = [];
  /** The size of all the ground on which the source was sought. */
  area = 0;
  /** The greatest log likelihood so far. */
  best = -Infinity;
  /** Where that is. */
  peak?: [x: number, y: number];
  private readonly ceiling: number;

  /** @param fewest A cell is weighed only if this many cases may have come within its reach. */
  constructor(
    private readonly ground: Ground,
    private readonly risk: Risk,
    private readonly fewest: number,
  ) {
    const cases = [...risk.isCase.keys()].filter((track) => risk.isCase[track]);
    this.ceiling = ceilingFor(ground, cases);
  }

  get trust(): number {
    return trustIn(this.best, this.ceiling);
  }

  *run(tiles: readonly Tile[], crew: Crew, onProgress: (done: number) => void): Steps {
    const { risk, blocks } = this;
    const bounded = tiles.map((tile) => ({ ...tile, most: risk.atMost(tile.tracks) }));
    bounded.sort((a, b) => b.most - a.most);
    const work = sum(tiles, (tile) => tile.work);
    let done = 0;
    yield* this.weighInTurn(
      bounded,
      crew,
      ({ most }) => most,
      (block, area, i) => {
        blocks.push(...blocksIn(block).filter((one) => peakOf(one) > this.floor));
        // The tiles that are never weighed are taken to be like those that are.
        this.area += (area * tiles.length - this.area) / (i + 1);
        onProgress((done += bounded[i].work) / work / 2);
      },
    );

    const peaks = new Map(blocks.map((block) => [block, peakOf(block)]));
    blocks.sort((a, b) => (peaks.get(b) as number) - (peaks.get(a) as number));
    const coarse = blocks.slice(0, MOST_REFINED);
    yield* this.weighInTurn(coarse, crew, peakOf, (block, _, i) => {
      // An allowed area can be so small that it lies between the fine cells.
      if (peakOf(block) > -Infinity) blocks[i] = block;
      onProgress((1 + (i + 1) / coarse.length) / 2);
    });
  }

  /** Weighs squares up to the first whose `height` is below the floor. They come highest first. */
  *weighInTurn<One extends Square>(
    squares: readonly One[],
    crew: Crew,
    height: (square: One) => number = () => Infinity,
    use?: (block: Block, area: number, position: number) => void,
  ): Steps {
    const { ground, risk, fewest } = this;
    const matters = (i: number): boolean => i < squares.length && height(squares[i]) >= this.floor;
    let [taken, merged] = [0, 0];
    yield* crew.run({
      name: 'map the source',
      setup: { plan: ground.plan, study: risk.study, fewest } satisfies Surveying,
      work: weighing(ground, risk, fewest),
      next: () => {
        if (!matters(taken)) return undefined;
        const { west, south, side } = squares[taken++];
        return { west, south, side, floor: this.floor };
      },
      merge: ({ bounds, ...block }) => {
        if (!matters(merged)) return;
        const area = this.takeIn(block, bounds);
        use?.(block, area, merged);
        merged++;
      },
    });
  }

  private get floor(): number {
    return this.best - Math.max(MARGIN / this.trust, MISSED_SHARE * this.best);
  }

  /** Leaves out the cells that are below the floor as it now stands, and returns the block's area. */
  private takeIn(block: Block, bounds: Float64Array): number {
    const { logs, allowed, side } = block;
    let area = 0;
    bounds.forEach((bound, cell) => {
      if (Number.isNaN(bound)) return;
      if (bound < this.floor) logs[cell] = -Infinity;
      const middle = middleOf(block, cell);
      if (logs[cell] > this.best) [this.best, this.peak] = [logs[cell], middle];
      area += allowed[cell] * this.ground.frame.stretchAt(middle[1]) * (side / CELLS) ** 2;
    });
    return area;
  }
}

export function weighing(ground: Ground, risk: Risk, fewest: number): Work<Errand, Weighed> {
  return function* ({ floor, ...square }) {
    const exposure = ground.measure(square);
    const allowed = ground.allowedIn(square);
    const logs = new Float64Array(CELLS ** 2).fill(-Infinity);
    const bounds = new Float64Array(CELLS ** 2).fill(NaN);
    const straying = new Float32Array(CELLS ** 2);
    yield;
    for (let cell = 0; cell < CELLS ** 2; cell++) {
      if (cell % CELLS === 0) ground.setting.check();
      const strayed = allowed[cell] > 0 ? strayingAt(exposure, cell, risk, fewest) : NaN;
      if (Number.isNaN(strayed)) continue;
      logs[cell] = risk.weigh(exposure, cell, floor);
      bounds[cell] = risk.most;
      straying[cell] = strayed;
    }
    return { ...square, across: CELLS, logs, straying, allowed, bounds };
  };
}

/** The square of the cases' mean straying, or NaN if too few of them came near. */
function strayingAt(exposure: Exposure, cell: number, { isCase }: Risk, fewest: number): number {
  let [cases, weight, total] = [0, 0, 0];
  for (let entry = exposure.firsts[cell]; entry !== NONE; entry = exposure.nexts[entry]) {
    if (!isCase[exposure.tracks[entry]]) continue;
    cases++;
    weight += exposure.chances[entry];
    total += exposure.chances[entry] * Math.sqrt(exposure.straying[entry]);
  }
  return cases < fewest ? NaN : (total / weight) ** 2;
}

function peakOf({ logs }: Block): number {
  return max(logs) ?? -Infinity;
}

/** A tile, cut into the squares that a fine lattice covers at one go. */
function blocksIn(tile: Block): Block[] {
  const [across, side] = [CELLS / FINER, tile.side / FINER];
  return Array.from({ length: FINER ** 2 }, (_, i) => {
    const [column, row] = [i % FINER, Math.floor(i / FINER)];
    const logs = new Float64Array(across ** 2);
    const [straying, allowed] = [0, 1].map(() => new Float32Array(across ** 2));
    for (let cell = 0; cell < across ** 2; cell++) {
      const from = (row * across + Math.floor(cell / across)) * CELLS + column * across;
      logs[cell] = tile.logs[from + (cell % across)];
      straying[cell] = tile.straying[from + (cell % across)];
      allowed[cell] = tile.allowed[from + (cell % across)];
    }
    const [west, south] = [tile.west + column * side, tile.south + row * side];
    return { west, south, side, across, logs, straying, allowed };
  });
}

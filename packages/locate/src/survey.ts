// The likelihood of every place: first on a coarse lattice, and then finely where it is high.
import { max, sum } from 'd3-array';
import { CELLS, NONE, type Exposure } from './exposure.js';
import { middleOf, type Ground } from './ground.js';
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

  run(tiles: readonly Tile[], onProgress: (done: number) => void): void {
    const { risk, blocks } = this;
    const bounded = tiles.map((tile) => ({ tile, most: risk.atMost(tile.tracks) }));
    const work = sum(tiles, (tile) => tile.work);
    let [done, weighed] = [0, 0];
    for (const { tile, most } of bounded.sort((a, b) => b.most - a.most)) {
      if (most < this.floor) break;
      const { block, area } = this.weigh(tile);
      blocks.push(...blocksIn(block).filter((one) => peakOf(one) > this.floor));
      // The tiles that are never weighed are taken to be like those that are.
      this.area += (area * tiles.length - this.area) / ++weighed;
      onProgress((done += tile.work) / work / 2);
    }

    const peaks = new Map(blocks.map((block) => [block, peakOf(block)]));
    blocks.sort((a, b) => (peaks.get(b) as number) - (peaks.get(a) as number));
    const count = Math.min(MOST_REFINED, blocks.length);
    for (let i = 0; i < count && peakOf(blocks[i]) >= this.floor; i++) {
      const { block } = this.weigh(blocks[i]);
      // An allowed area can be so small that it lies between the fine cells.
      if (peakOf(block) > -Infinity) blocks[i] = block;
      onProgress((1 + (i + 1) / count) / 2);
    }
  }

  private get floor(): number {
    return this.best - Math.max(MARGIN / this.trust, MISSED_SHARE * this.best);
  }

  weigh({ west, south, side }: Square): { block: Block; area: number } {
    const { ground, risk } = this;
    const square = { west, south, side };
    const exposure = ground.measure(square);
    const allowed = ground.allowedIn(square);
    const logs = new Float64Array(CELLS ** 2).fill(-Infinity);
    const straying = new Float32Array(CELLS ** 2);
    let area = 0;
    for (let cell = 0; cell < CELLS ** 2; cell++) {
      if (cell % CELLS === 0) ground.setting.check();
      const strayed = allowed[cell] > 0 ? this.strayingAt(exposure, cell) : NaN;
      if (Number.isNaN(strayed)) continue;
      logs[cell] = risk.weigh(exposure, cell, this.floor);
      straying[cell] = strayed;
      const middle = middleOf(square, cell);
      if (logs[cell] > this.best) [this.best, this.peak] = [logs[cell], middle];
      area += allowed[cell] * ground.frame.stretchAt(middle[1]) * (side / CELLS) ** 2;
    }
    return { block: { ...square, across: CELLS, logs, straying, allowed }, area };
  }

  /** The square of the cases' mean straying, or NaN if too few of them came near. */
  private strayingAt(exposure: Exposure, cell: number): number {
    let [cases, weight, total] = [0, 0, 0];
    for (let entry = exposure.firsts[cell]; entry !== NONE; entry = exposure.nexts[entry]) {
      if (!this.risk.isCase[exposure.tracks[entry]]) continue;
      cases++;
      weight += exposure.chances[entry];
      total += exposure.chances[entry] * Math.sqrt(exposure.straying[entry]);
    }
    return cases < this.fewest ? NaN : (total / weight) ** 2;
  }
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

import type { Crew, Steps } from '@tmtb/core/internal';
import type { Batch, Design } from '@tmtb/scan/internal';
import { sum } from 'd3-array';
import { Tester, type Testing } from './tester.js';
import type { Ground } from './ground.js';
import type { Risk } from './risk.js';
import { tilesOf, type Tile } from './tiles.js';

/** One track alone is no common source, under any labels. */
export function tilesToTest(ground: Ground): Tile[] {
  return tilesOf(ground, ({ length }) => length > 1);
}

/** Tests the true labels against shuffled ones, a tile at a time. */
export class ShuffleTest {
  /** Those with the most cases come first. */
  private readonly tiles: { tile: Tile; cases: number }[];
  private testing: Testing;

  constructor(
    private readonly ground: Ground,
    { doses, isCase }: Risk,
    { weights, chances }: Design,
    tiles: readonly Tile[],
    private readonly crew: Crew,
  ) {
    const truth = { count: 1, words: [Int32Array.from(isCase, Number)] };
    const needed = [0, ...doses.slice(1).slice(-2)];
    this.testing = { weights, chances, needed, batch: truth };
    this.tiles = tiles
      .map((tile) => ({ tile, cases: sum(tile.tracks, (one) => +isCase[one] * weights[one]) }))
      .sort((a, b) => b.cases - a.cases);
  }

  /** Finds the score of the true labels. This comes first. */
  *findTarget(): Steps {
    const { tiles } = this;
    const tester = new Tester(this.ground, this.testing);
    let [target, taken, merged] = [0, 0, 0];
    const matters = (i: number): boolean =>
      i < tiles.length && tester.atMost(tiles[i].cases) > target;
    yield* this.crew.run({
      ...this.jobFor(tester),
      next: () => (matters(taken) ? { tile: tiles[taken++].tile, ways: [0] } : undefined),
      merge({ best }) {
        if (matters(merged)) [target, merged] = [Math.max(target, best), merged + 1];
      },
    });
    this.testing = { ...this.testing, target };
  }

  /** How many of these labellings score as high as the true one. */
  *asGoodIn(batch: Batch, onProgress: (done: number) => void): Steps<number> {
    const { target, weights } = this.testing;
    if (target === 0) return batch.count;
    const tester = new Tester(this.ground, { ...this.testing, batch });
    const tiles = this.tiles.filter(
      ({ tile }) => sum(tile.tracks, (track) => weights[track]) >= tester.fewestCases,
    );
    const open = new Set(Array.from({ length: batch.count }, (_, way) => way));
    let [taken, merged] = [0, 0];
    onProgress(0);
    yield* this.crew.run({
      ...this.jobFor(tester),
      next: () =>
        taken < tiles.length && open.size > 0
          ? { tile: tiles[taken++].tile, ways: [...open] }
          : undefined,
      merge({ asGood }) {
        for (const way of asGood) open.delete(way);
        onProgress(++merged / tiles.length);
      },
    });
    return batch.count - open.size;
  }

  private jobFor({ testing, work }: Tester): {
    name: string;
    setup: unknown;
    work: Tester['work'];
  } {
    return { name: 'test the map', setup: { ...testing, plan: this.ground.plan }, work };
  }
}

// The squares that are worth a look, and the refusal of a request that has too many.
import { formatLength, inputError, mention, prose } from '@tmtb/core/internal';
import { sum } from 'd3-array';
import { CELLS } from './exposure.js';
import { Ground } from './ground.js';
import type { Run, Square } from './runs.js';

/** The most pairs of a cell and a moment of a track near it. That takes a minute or two. */
const MOST_WORK = 6e9;
/** Weighing the cells of a tile costs about as much as this many pairs. */
const WORK_OF_A_TILE = 2e5;

/** A map that is this many reaches wide is little work. */
const FEW_REACHES = 200;

export interface Tile extends Square {
  /** Those that come near it, in rising order. */
  readonly tracks: readonly number[];
  readonly work: number;
}

/** Whether a square that only these tracks come near is worth a look. With fewer, it must be no more so. */
export type Matters = (tracks: readonly number[]) => boolean;

/** @throws {InputError} If they are too much work. It names a reach that would fit, if one does. */
export function tilesOf(ground: Ground, matters: Matters): Tile[] {
  const tiles = tilesWithin(ground, matters);
  if (tiles) return tiles;
  const cause = 'The tracks run together over too much ground to map at this reach.';
  const less = prose`fewer tracks, or a smaller area with ${mention('within')}`;
  const reach = reachThatFits(ground, matters);
  if (!reach) throw inputError('TOO_LARGE', prose`${cause} Use ${less}.`);
  const shown = formatLength(reach, ground.frame.geographic ? 'm' : 'input');
  throw inputError(
    'TOO_LARGE',
    prose`${cause} A larger one needs fewer cells, and ${shown} would fit: give ${mention('reach', reach)}. Or use ${less}.`,
  );
}

/** One of 1, 2, 5, 10 and so on. They are tried from the largest, since those are quickly counted. */
function reachThatFits(
  { reach: given, runs, setting }: Ground,
  matters: Matters,
): number | undefined {
  let fitting: number | undefined;
  for (let step = 3 * Math.floor(Math.log10(runs.whole.side / FEW_REACHES)) + 2; ; step--) {
    const reach = Number(`${[1, 2, 5].at(step % 3)}e${Math.floor(step / 3)}`);
    const tiles = reach > given && tilesWithin(new Ground(setting, reach), matters);
    if (!tiles) return fitting;
    fitting = reach;
    if (sum(tiles, (tile) => tile.work) > MOST_WORK / 4) return fitting;
  }
}

function tilesWithin(ground: Ground, matters: Matters): Tile[] | undefined {
  const { tileSide, runs, setting } = ground;
  const tiles: Tile[] = [];
  let work = 0;
  /** In whole tiles from the frame's origin, so that every tile lies on one lattice. */
  const enter = (column: number, row: number, count: number): void => {
    if (work > MOST_WORK) return;
    setting.check();
    const square = { west: column * tileSide, south: row * tileSide, side: count * tileSide };
    const near = runs.near(square);
    const tracks = near.map((run) => run.track).filter((track, i, all) => track !== all[i - 1]);
    if (!matters(tracks) || ground.survey(square) === 'none') return;
    if (count === 1) {
      tiles.push({ ...square, tracks, work: workOf(near, tileSide) });
      work += tiles[tiles.length - 1].work;
      return;
    }
    const half = count / 2;
    for (let i = 0; i < 4; i++) enter(column + (i & 1) * half, row + (i >> 1) * half, half);
  };
  const { west, south, side } = runs.whole;
  const count = 2 ** Math.ceil(Math.log2(side / tileSide + 1));
  enter(Math.floor(west / tileSide), Math.floor(south / tileSide), count);
  return work > MOST_WORK ? undefined : tiles;
}

function workOf(runs: readonly Run[], side: number): number {
  let work = WORK_OF_A_TILE;
  for (const { moments, range } of runs)
    work += Math.min(moments, 4 * CELLS) * CELLS ** 2 * Math.min(1, ((2 * range) / side) ** 2);
  return work;
}

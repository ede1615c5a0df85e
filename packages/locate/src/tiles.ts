// The squares that are worth a look, and the refusal of a request that has too many.
import { inputError, mention, prose } from '@tmtb/core/internal';
import { sum } from 'd3-array';
import { CELLS } from './exposure.js';
import { Ground, scattered } from './ground.js';
import type { Run, Square } from './runs.js';

/** The most pairs of a cell and a moment of a track near it. That takes a minute or two. */
const MOST_WORK = 6e9;
/** Weighing the cells of a tile costs about as much as this many pairs. */
const WORK_OF_A_TILE = 2e5;
/** The work is first estimated from this many squares of each size. */
const SAMPLE = 100;
/** A reach is suggested only if its estimate is under this share of the limit. */
const SPARE = 1 / 2;

export interface Tile extends Square {
  /** Those that come near it, in rising order. */
  readonly tracks: readonly number[];
  readonly work: number;
}

/** Whether a square that only these tracks come near is worth a look. With fewer, it must be no more so. */
export type Matters = (tracks: readonly number[]) => boolean;

/** @throws {InputError} If they are too much work. It names a reach that would fit, if one does. */
export function tilesOf(ground: Ground, matters: Matters): Tile[] {
  const { tiles, work, isAll } = sampleOf(ground, matters, SAMPLE);
  if (work <= MOST_WORK) return isAll ? tiles : sampleOf(ground, matters, Infinity).tiles;
  const cause = 'The tracks run together over too much ground to map at this reach.';
  const less = prose`fewer tracks, or a smaller area with ${mention('within')}`;
  const reach = reachThatFits(ground, matters);
  throw inputError(
    'TOO_LARGE',
    reach
      ? prose`${cause} A larger one would fit: give ${mention('reach', reach)}. Or use ${less}.`
      : prose`${cause} Use ${less}.`,
  );
}

/** The least of 1, 2, 5, 10 and so on that fits, found by bisection. */
function reachThatFits({ reach, runs, setting }: Ground, matters: Matters): number | undefined {
  const widest = Math.min(runs.whole.side, setting.frame.widestReach);
  const choices: number[] = [];
  for (let power = Math.floor(Math.log10(reach)); 10 ** power <= widest; power++)
    choices.push(...[1, 2, 5].map((digit) => Number(`${digit}e${power}`)));
  let open = choices.filter((choice) => choice > reach && choice <= widest);
  let fitting: number | undefined;
  while (open.length > 0) {
    const middle = open.length >> 1;
    const { work } = sampleOf(new Ground(setting, open[middle]), matters, SAMPLE);
    if (work > SPARE * MOST_WORK) open = open.slice(middle + 1);
    else [fitting, open] = [open[middle], open.slice(0, middle)];
  }
  return fitting;
}

/** Quarters the squares that matter until they are tiles. Of each size it follows at most `most`, evenly spread. */
function sampleOf(
  ground: Ground,
  matters: Matters,
  most: number,
): { tiles: Tile[]; work: number; isAll: boolean } {
  const { tileSide, runs, setting } = ground;
  const { whole } = runs;
  // Corners are counted in whole tiles from the frame's origin, so that every tile lies on one lattice.
  let corners = [[whole.west, whole.south].map((edge) => Math.floor(edge / tileSide))];
  let standsFor = 1;
  for (let count = 2 ** Math.ceil(Math.log2(whole.side / tileSide + 1)); ; count /= 2) {
    const tiles: Tile[] = [];
    const kept = corners.filter(([column, row]) => {
      setting.check();
      const square = { west: column * tileSide, south: row * tileSide, side: count * tileSide };
      const near = runs.near(square);
      const tracks = near.map((run) => run.track).filter((track, i, all) => track !== all[i - 1]);
      if (!matters(tracks) || ground.survey(square) === 'none') return false;
      if (count === 1) tiles.push({ ...square, tracks, work: workOf(near, tileSide) });
      return true;
    });
    if (count === 1)
      return { tiles, work: standsFor * sum(tiles, ({ work }) => work), isAll: standsFor === 1 };
    const stride = Math.max(1, kept.length / most);
    standsFor *= stride;
    corners = kept
      .filter((_, i) => scattered(i) * stride < 1)
      .flatMap(([column, row]) =>
        [0, 1, 2, 3].map((i) => [column + ((i & 1) * count) / 2, row + ((i >> 1) * count) / 2]),
      );
  }
}

function workOf(runs: readonly Run[], side: number): number {
  let work = WORK_OF_A_TILE;
  for (const { moments, range } of runs)
    work += Math.min(moments, 4 * CELLS) * CELLS ** 2 * Math.min(1, ((2 * range) / side) ** 2);
  return work;
}

import { boxOf, norm, type Ball, type Point } from '@tmtb/geom/internal';
import { checkCount, checkRange } from './requests.js';
import { IndexedTracks, type Tracks } from './indexed-tracks.js';

/** How fine the grid is. */
export interface GridOptions {
  /** The spacing of the grid. By default, one that gives at most about a million points. */
  readonly cell?: number;
}

const DEFAULT_POINTS = 1e6;
const MOST_POINTS = 1e8;

/**
 * The paper's baseline: the best point of a grid over the tracks' bounding box. Its radius is at
 * most half a cell's diagonal above the optimum.
 *
 * @example
 * gridBall([[[0, 0], [10, 0]], [[3, 2], [14, 2]]], { cell: 0.1 }); // radius within 1.071
 */
export function gridBall(tracks: Tracks, { cell }: GridOptions = {}): Ball {
  const indexed = new IndexedTracks(tracks);
  const { least, greatest } = boxOf(indexed.tracks.coords, indexed.tracks.dimension);
  const sides = least.map((low, axis) => greatest[axis] - low);
  const spacing =
    cell ?? (Math.max(...sides) || 1) / Math.floor(DEFAULT_POINTS ** (1 / sides.length));
  checkRange('cell', spacing, 0);
  const counts = sides.map((side) => Math.max(1, Math.ceil(side / spacing)));
  const points = counts.reduce((product, count) => product * count);
  checkCount(points, MOST_POINTS, 'grid points', 'Give a larger cell');

  /** The middle of each cell, with the grid centred on the box. */
  const pointAt = (index: number): Point =>
    counts.map((count, axis) => {
      const step = index % count;
      index = (index - step) / count;
      return least[axis] + sides[axis] / 2 + spacing * (step - (count - 1) / 2);
    });

  let [best, bestRadius] = [0, Infinity];
  // Coarse strides come first: once a good point is known, one track rules out most others.
  for (let stride = 2 ** Math.ceil(Math.log2(points + 1)); stride >= 1; stride /= 2) {
    for (let index = stride - 1; index < points; index += 2 * stride) {
      const radius = radiusBelow(indexed, pointAt(index), bestRadius);
      if (radius < bestRadius) [best, bestRadius] = [index, radius];
    }
  }
  // The best centre is in the box, so within half a cell of a grid point along each axis.
  return indexed.ballAt(
    pointAt(best),
    bestRadius - norm(sides.map((side) => Math.min(side, spacing) / 2)),
  );
}

/** The radius needed at a point, or infinity as soon as that proves to be `limit` or more. */
function radiusBelow(indexed: IndexedTracks, point: Point, limit: number): number {
  const chart = indexed.space.chartAt(point);
  let radius = 0;
  for (let position = 0; position < indexed.order.length; position++) {
    radius = Math.max(radius, chart.distanceTo(indexed.order[position], radius));
    if (radius < limit) continue;
    indexed.promote(position);
    return Infinity;
  }
  return radius;
}

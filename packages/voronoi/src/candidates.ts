import type { Point } from '@tmtb/geom';
import { orient2d } from 'robust-predicates';
import { byTrack, isEndOf, type Feature } from './feature.js';
import { isBeyond, type Reading, type TileView } from './tile-view.js';

/** How many tracks each is compared with. More would prune a little more, at a higher price. */
const RIVALS = 6;

/**
 * Of some features, those that can matter in a tile: each may be the nearest of its track
 * somewhere that its track may be the farthest. Every doubt keeps a feature in.
 */
export function candidatesIn(view: TileView, features: readonly Feature[]): Reading[] {
  const readings: Reading[] = [];
  for (const feature of features) if (view.faces(feature)) readings.push(view.read(feature));

  const tracks = byTrack(readings).map((all) => {
    const nearest = all.reduce((a, b) => (b.middle < a.middle ? b : a));
    return { nearest, readings: all.filter((reading) => !isBeyond(reading, nearest)) };
  });
  const rivals = tracks.toSorted((a, b) => b.nearest.middle - a.nearest.middle).slice(0, RIVALS);
  const contenders = tracks.filter(
    ({ nearest }) =>
      !rivals.some((rival) => rival.readings.every((reading) => isBeyond(reading, nearest))),
  );

  // Ties go to the earlier track, so one that runs along all of an earlier one's features is out.
  const kept: Reading[][] = [];
  for (const { readings: own } of contenders) {
    const followsAll = (earlier: Reading[]): boolean =>
      earlier.every((reading) => own.some(({ feature }) => covers(feature, reading.feature, view)));
    if (own.length > RIVALS ** 2 || !kept.slice(0, RIVALS).some(followsAll)) kept.push(own);
  }
  return kept.flat();
}

/** Whether `cover` runs along `feature` so that it is nowhere in the tile the farther. */
function covers(cover: Feature, feature: Feature, view: TileView): boolean {
  if (cover.kind === 'fix') return feature.kind === 'fix' && isEndOf(feature, cover);
  const { from, to, x, y, dx, dy } = cover;
  const ends = [feature.from, feature.to];
  if (ends.some((end) => orient2d(from[0], from[1], to[0], to[1], end[0], end[1]) !== 0))
    return false;
  // The feature may stick out only where the tile does not.
  const axis = Math.abs(dx) > Math.abs(dy) ? 0 : 1;
  const sticksOut = (tip: Point, other: Point): boolean =>
    ends.some((end) => Math.sign(end[axis] - tip[axis]) === Math.sign(tip[axis] - other[axis]));
  return (
    !(sticksOut(from, to) && view.reaches(x, y, -dx, -dy)) &&
    !(sticksOut(to, from) && view.reaches(x + dx, y + dy, dx, dy))
  );
}

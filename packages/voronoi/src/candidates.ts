import type { Point } from '@tmtb/geom';
import { orient2d } from 'robust-predicates';
import { byTrack, isEndOf, type Feature, type Side } from './feature.js';
import { isBeyond, type Reading, type TileView } from './tile-view.js';

/** How many others each track or side is compared with. More would prune a little more, at a higher price. */
const RIVALS = 6;
/** Matching features of two tracks takes quadratic time, so it waits until they are this few. */
const MOST_TO_MATCH = 36;

/**
 * Of some features, those that can matter in a tile: each may be the nearest of its track
 * somewhere that its track may be the farthest. Every doubt keeps a feature in.
 */
export function candidatesIn(view: TileView, features: readonly Feature[]): Reading[] {
  const readings: Reading[] = [];
  for (const feature of features) if (view.faces(feature)) readings.push(view.read(feature));

  const tracks = byTrack(readings).map((all) => {
    const nearest = all.reduce((a, b) => (b.middle < a.middle ? b : a));
    return {
      nearest,
      readings: withoutRepeats(
        all.filter((reading) => !isBeyond(reading, nearest)),
        view,
      ),
    };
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
    if (own.length > MOST_TO_MATCH || !kept.slice(0, RIVALS).some(followsAll)) kept.push(own);
  }
  return kept.flat();
}

/** Where a track runs along itself, the earlier side is the one that counts. */
function withoutRepeats(readings: Reading[], view: TileView): Reading[] {
  const earlier: Side[] = [];
  return readings.filter(({ feature: side }) => {
    if (side.kind === 'fix') return true;
    const hides = (cover: Side): boolean =>
      cover.facing * side.facing * (cover.dx * side.dx + cover.dy * side.dy) > 0 &&
      covers(cover, side, view);
    if (earlier.some(hides)) return false;
    if (earlier.length < RIVALS) earlier.push(side);
    return true;
  });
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

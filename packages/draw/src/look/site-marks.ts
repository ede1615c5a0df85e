import type { Point } from '@tmtb/geom';
import { unitLengthAt } from '../scene/projection.js';
import type { Scene, SceneSite } from '../scene/scene.js';
import { isNumbered } from './words.js';

// Pixels.
/** A circle with a smaller radius gets a marker around it. */
const TINY_CIRCLE = 12;
export const SQUARE = 30;
export const BADGE_RADIUS = 9;
/** Turns from the upper right at which a number is tried, and then again farther out. */
const BEARINGS = [0, 2, 4, 6, 1, 3, 5, 7].map((step) => ((1 - step) * Math.PI) / 4);
const RINGS = 4;

/** How a site is marked in one view. */
export interface SiteMark {
  /** A square stands for a circle too small to see. It may have to stand for its neighbours too. */
  readonly kind: 'cross' | 'square' | 'none';
  readonly isTiny: boolean;
  /** From the centre to the site's number, which covers no other. */
  readonly badge?: Point;
}

/** `centers` are in pixels, with y downwards, and `scale` in pixels for each unit of the sheet. */
export function siteMarks(scene: Scene, centers: readonly Point[], scale: number): SiteMark[] {
  const squares: Point[] = [];
  const marks = scene.sites.map((site, i): SiteMark => {
    const isTiny = radiusOf(site, scene) * scale < TINY_CIRCLE;
    // Sites that share the tracks are many, and squares would hide the tracks that lead to them.
    if (!isTiny || scene.sitesShareTracks) return { kind: 'cross', isTiny };
    if (squares.some((square) => apart(square, centers[i]) < SQUARE / 2))
      return { kind: 'none', isTiny };
    squares.push(centers[i]);
    return { kind: 'square', isTiny };
  });
  if (!isNumbered(scene)) return marks;

  const badges: Point[] = [];
  const isFree = (at: Point): boolean =>
    badges.every((badge) => apart(badge, at) > 2 * BADGE_RADIUS) &&
    squares.every((square) => apart(square, at) > SQUARE / 2 + BADGE_RADIUS) &&
    centers.every((center) => apart(center, at) > BADGE_RADIUS + 2);
  return marks.map((mark, i) => {
    const [x, y] = centers[i];
    const offsets = offsetsFrom(mark.kind === 'cross' ? 18 : SQUARE + 6);
    const free = offsets.filter(([dx, dy]) => isFree([x + dx, y + dy]));
    // A number between two squares could be that of either.
    const isPlain = ([dx, dy]: Point): boolean =>
      squares.every((square) => square === centers[i] || apart(square, [x + dx, y + dy]) > SQUARE);
    const badge = (mark.kind === 'square' && free.find(isPlain)) || (free[0] ?? offsets[0]);
    badges.push([x + badge[0], y + badge[1]]);
    return { ...mark, badge };
  });
}

/** On the sheet, of the site's circle, its reach or the contours about it. */
function radiusOf({ at, radius, reach }: SceneSite, { projection, near, contours }: Scene): number {
  if (contours) return reach;
  return Math.max(radius, near?.distance ?? 0) / unitLengthAt(projection, at);
}

function offsetsFrom(nearest: number): Point[] {
  return Array.from({ length: RINGS }, (_, ring) => nearest + 2 * BADGE_RADIUS * ring).flatMap(
    (out) => BEARINGS.map((turn) => [out * Math.cos(turn), -out * Math.sin(turn)]),
  );
}

/** Along the axis on which they differ most, which suits squares. */
function apart(a: Point, b: Point): number {
  return Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));
}

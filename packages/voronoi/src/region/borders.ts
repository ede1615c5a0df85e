import { Real } from '../exact/real.js';
import type { Place } from '../feature.js';
import type { Window } from '../filter/filter.js';
import type { Frame } from '../frame.js';
import { extend, type Piece } from './envelope.js';
import { FixView } from './fix-view.js';
import type { Lines } from './lines.js';
import { raysOf } from './rays.js';
import { regionOf, type Border } from './region.js';
import { SideView } from './side-view.js';

/**
 * Where a feature's region borders on the cells of earlier tracks: along its floor, and for a fix
 * along rays. Beyond its ceiling the cell is still its own track's, or else a later one's.
 */
export function bordersOf(frame: Frame, windows: readonly Window[], lines: Lines): Border[] {
  if (windows.length === 0) return [];
  const { feature, toward, facing } = frame;
  const view = feature.kind === 'fix' ? new FixView(frame, lines) : new SideView(frame, lines);
  const floor: Piece[] = [];
  const borders: Border[] = [];
  for (const window of windows) {
    const { own, others, from, to } = window;
    const end = to === undefined ? view.spotOf(toward as Place).x : Real.of(to);
    const region = regionOf(view, own, others, Real.of(from), end);
    if (region.floor.length === 0) continue;
    for (const piece of region.floor) extend(floor, { ...piece });
    if (view instanceof FixView) for (const ray of raysOf(view, region, window)) borders.push(ray);
  }

  // The region is above its floor. That is to the left along a side, and to the right around a fix.
  const isLeft = (feature.kind === 'fix' ? -facing : facing) > 0;
  for (const { curve, feature: rival, start, end } of floor) {
    if (!rival || rival.track > feature.track) continue;
    const [from, to] = (isLeft ? [start, end] : [end, start]).map((t) => view.centerAt(curve, t));
    borders.push({ rival, from, to });
  }
  return borders;
}

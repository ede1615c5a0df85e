// Inputs that are hard on the Voronoi diagram. Each takes a number of fixes in all.
import type { TrackSet } from 'tmtb';
import { draw } from './draw.js';

/** Four tracks that take turns with their fixes on one slanting line, which decimals just miss. */
export function sharedRoad(fixes: number): TrackSet {
  return draw(4, fixes / 4, (xy, track) => {
    for (let fix = 0; 2 * fix < xy.length; fix++) {
      xy.set([(4 * fix + track) / 10, (3 * (4 * fix + track)) / 100], 2 * fix);
    }
  });
}

/** Four tracks that jump to and fro on such a line, and share most of their segments. */
export function shuttles(fixes: number): TrackSet {
  return draw(4, fixes / 4, (xy, track) => {
    for (let fix = 0; 2 * fix < xy.length; fix++) {
      const stop = (37 * (fix + 7 * track) ** 2) % 1009;
      xy.set([stop / 10, 0.03 * stop], 2 * fix);
    }
  });
}

/** Segments that all overlap on one line, and are off it only by rounding. */
export function overlappingSegments(fixes: number): TrackSet {
  return draw(fixes / 2, 2, (xy, _, random) => {
    const [from, to] = [random(), 1 + random()];
    xy.set([0.8 * from, 0.6 * from, 0.8 * to, 0.6 * to]);
  });
}

export function pointsOnCircle(fixes: number): TrackSet {
  return draw(fixes, 1, (xy, track) => {
    const angle = (2 * Math.PI * track) / fixes;
    xy.set([Math.cos(angle), Math.sin(angle)]);
  });
}

/** Diameters of one circle, which meet exactly at its centre. */
export function spokes(fixes: number): TrackSet {
  return draw(fixes / 2, 2, (xy, track) => {
    const angle = (2 * Math.PI * track) / fixes;
    xy.set([Math.cos(angle), Math.sin(angle), -Math.cos(angle), -Math.sin(angle)]);
  });
}

/**
 * Two tracks that zigzag over a square, one across and one up and down, with eight fixes to a pass.
 * Each of their (fixes / 16)² crossings is a vertex, so the diagram has quadratic size.
 */
export function weave(fixes: number): TrackSet {
  return draw(2, fixes / 2, (xy, track) => {
    for (let fix = 0; 2 * fix < xy.length; fix++) {
      xy[2 * fix + track] = Math.abs((fix % 16) - 8) / 8;
      xy[2 * fix + 1 - track] = (2 * fix) / fixes;
    }
  });
}

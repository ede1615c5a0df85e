import { badTracks } from '@tmtb/core/internal';
import type { Point, Segment } from '@tmtb/geom/internal';
import { checkRange } from './requests.js';

const STEPS_PER_CAP = 32;

/**
 * The τ-sausage of planar segments, for drawing: all points within `tau` of them. It is the union
 * of these closed counterclockwise rings, one for each segment.
 */
export function sausageOf(segments: readonly Segment[], tau: number): Point[][] {
  if (tau !== 0) checkRange('tau', tau, 0);
  return segments.map(({ from, to }) => {
    if (from.length !== 2) throw badTracks('Only a sausage in the plane has an outline.');
    const heading = Math.atan2(to[1] - from[1], to[0] - from[0]);
    const cap = ([x, y]: Point, facing: number): Point[] =>
      Array.from({ length: STEPS_PER_CAP + 1 }, (_, step) => {
        const angle = facing + Math.PI * (step / STEPS_PER_CAP - 0.5);
        return [x + tau * Math.cos(angle), y + tau * Math.sin(angle)];
      });
    const ring = [...cap(to, heading), ...cap(from, heading + Math.PI)];
    return [...ring, ring[0]];
  });
}

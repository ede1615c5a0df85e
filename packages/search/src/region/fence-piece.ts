import { add, scale, type Piece } from '@tmtb/geom/internal';
import type { Fence } from './rule.js';

/**
 * Turns a fence into a made-up piece of track, which a ball must touch like any other.
 * Every point that is within `range` and inside the fence is
 * within `radius` of the piece, and those just outside the fence are not. So the solver for
 * segments can keep a centre in the region without knowing of regions.
 *
 * There is no such piece if the disc is too wide for a ball of that radius to span.
 */
export function pieceForFence(
  { normal, least }: Fence,
  range: number,
  radius: number,
): Piece | undefined {
  // In the plane a segment's side is as flat as the fence. Elsewhere a point's ball has to do.
  const planar = normal.length === 2;
  const depth = planar ? radius : Math.sqrt(radius ** 2 - range ** 2);
  if (!(least + 2 * depth >= range)) return undefined;
  const middle = scale(normal, least + depth);
  if (!planar) return { from: middle, to: middle, error: 0 };
  const along = [-normal[1] * range, normal[0] * range];
  return { from: add(middle, scale(along, -1)), to: add(middle, along), error: 0 };
}

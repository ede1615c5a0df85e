import type { Ball, Space } from '@tmtb/geom/internal';
import { searchFor } from './branch-and-bound.js';
import type { SearchOptions } from './options.js';

/**
 * The smallest ball that touches every track, exactly. A search that reaches its limit of time or
 * work returns the best ball so far, with `proven: false`.
 */
export function search(space: Space, options: SearchOptions = {}): Ball {
  const { timeLimit, precision, shouldStop, onProgress, skip } = options;
  // With the whole space allowed, the first centre that is tried has a ball.
  const { ball } = searchFor(space, { timeLimit, precision, shouldStop, onProgress, skip });
  const { center, radius, lowerBound, proven } = ball as Ball;
  return { center, radius, lowerBound, proven };
}

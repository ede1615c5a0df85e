import type { Ball, Space } from '@tmtb/geom';
import { searchFor, type Found } from './search.js';

/** What the search may leave out, and when it reports and stops. */
export interface SearchOptions {
  /** Seconds after which to stop and return the best ball so far. */
  readonly timeLimit?: number;
  /** Called often while the search runs, with the bounds so far. */
  readonly onProgress?: (progress: Pick<Ball, 'radius' | 'lowerBound'>) => void;
  /** How many tracks the ball may miss. */
  readonly skip?: number;
}

/**
 * The smallest ball that touches every track, exactly. A search that reaches its limit of time or
 * work returns the best ball so far, with `proven: false`.
 */
export function search(space: Space, { timeLimit, onProgress, skip }: SearchOptions = {}): Ball {
  // With the whole space allowed, the first centre that is tried has a ball.
  const { center, radius, lowerBound, proven } = searchFor(space, {
    timeLimit,
    onProgress,
    skip,
  }) as Found;
  return { center, radius, lowerBound, proven };
}

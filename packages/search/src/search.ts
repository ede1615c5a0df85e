import { ballOf, fixAt, type Ball, type Space } from '@tmtb/geom';
import { Frontier } from './frontier.js';
import { Incumbent } from './incumbent.js';

export interface SearchOptions {
  /** Seconds after which to stop and return the best ball so far. */
  readonly timeLimit?: number;
  /** Called often while the search runs, with the bounds so far. */
  readonly onProgress?: (progress: Pick<Ball, 'radius' | 'lowerBound'>) => void;
}

/** Bounds memory, to a few hundred megabytes. */
const MAX_OPEN_CELLS = 2 ** 21;
/** Bounds time, to minutes, where the caller does not. */
const MAX_WORK = 2 ** 27;
const STEPS_PER_REPORT = 16;

/**
 * The smallest ball that touches every track, by branch and bound on boxes of centres.
 *
 * The distance to the farthest track changes no faster than the centre moves, so its value in the
 * middle of a cell, less the cell's reach, bounds the cell. The cell with the least bound is
 * closed exactly if it can be, and halved if not, until none can beat the best ball.
 *
 * A search that reaches its limit of time or work returns `proven: false`.
 */
export function search(space: Space, { timeLimit, onProgress }: SearchOptions = {}): Ball {
  const deadline = Date.now() + 1000 * (timeLimit ?? Infinity);
  const outOfTime = (): boolean => Date.now() >= deadline;
  const maxWork = timeLimit === undefined ? MAX_WORK : Infinity;

  const incumbent = new Incumbent(space, space.chartAt(fixAt(space.tracks, 0)), outOfTime);
  const frontier = new Frontier(incumbent);
  for (let step = 0; frontier.lowerBound < incumbent.cutoff; step++) {
    if (step % STEPS_PER_REPORT === 0) {
      onProgress?.({ radius: incumbent.best.distance, lowerBound: frontier.lowerBound });
    }
    if (outOfTime() || incumbent.work >= maxWork || frontier.size >= MAX_OPEN_CELLS) break;
    frontier.advance();
  }

  const { chart, distance: radius } = incumbent.best;
  return ballOf(chart.center, radius, frontier.lowerBound, space.tolerance(radius));
}

import { fixAt, type Ball, type Chart, type Space } from '@tmtb/geom';
import FlatQueue from 'flatqueue';
import { Backoff } from './backoff.js';
import { Subdivision, type Cell } from './cell.js';
import { closeCell } from './close-cell.js';
import { Incumbent } from './incumbent.js';

export interface SearchOptions {
  /** Seconds after which to stop and return the best ball so far. */
  readonly timeLimit?: number;
  /** Called often while the search runs, with the bounds so far. */
  readonly onProgress?: (progress: Pick<Ball, 'radius' | 'lowerBound'>) => void;
}

/** Bounds memory, to a few hundred megabytes. */
const MAX_OPEN_CELLS = 2 ** 21;
/** Bounds time where the caller does not. */
const MAX_STEPS = 2 ** 23;
const STEPS_PER_REPORT = 64;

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
  const maxSteps = timeLimit === undefined ? MAX_STEPS : Infinity;

  const origin = space.chartAt(fixAt(space.tracks, 0));
  const incumbent = new Incumbent(space, origin, outOfTime);
  const frontier = new Frontier(incumbent, origin);
  for (let step = 0; step < maxSteps && frontier.lowerBound < incumbent.cutoff; step++) {
    if (step % STEPS_PER_REPORT === 0) {
      onProgress?.({ radius: incumbent.best.distance, lowerBound: frontier.lowerBound });
    }
    if (outOfTime() || frontier.size >= MAX_OPEN_CELLS) break;
    frontier.advance();
  }

  const { chart, distance: radius } = incumbent.best;
  const lowerBound = Math.min(frontier.lowerBound, radius);
  const proven = radius - lowerBound <= space.tolerance(radius);
  return { center: [...chart.center], radius, lowerBound, proven };
}

interface OpenCell extends Cell {
  /** The active track that was farthest from the cell's middle. */
  readonly track: number;
}

/** The cells that may still hold a better ball. */
class Frontier {
  /** No ball anywhere is smaller. */
  lowerBound = 0;
  private readonly open = new FlatQueue<OpenCell>();
  private readonly subdivision: Subdivision;
  private readonly backoff = new Backoff();
  /** The least bound of any cell that has been set aside. */
  private closedBound = Infinity;

  constructor(
    private readonly incumbent: Incumbent,
    private readonly origin: Chart,
  ) {
    // The best centre is within the radius of every track, so of track 0.
    const halfSide = origin.spreadOf(0) + incumbent.best.distance;
    this.subdivision = new Subdivision(origin.center.length, halfSide);
    this.open.push({ ...this.subdivision.root, track: incumbent.best.track }, 0);
  }

  get size(): number {
    return this.open.length;
  }

  /** Closes or splits the cell with the least bound. */
  advance(): void {
    const cell = this.open.pop() as OpenCell;
    const bound = this.backoff.attempt(cell.depth, () => this.close(cell));
    if (bound !== undefined) this.setAside(bound);
    else for (const half of this.subdivision.split(cell)) this.add(half, cell.track);
    const least = Math.min(this.closedBound, this.open.peekValue() ?? Infinity);
    this.lowerBound = Math.max(this.lowerBound, least);
  }

  private close(cell: OpenCell): number | undefined {
    const reach = this.subdivision.reachOf(cell);
    const level = cell.depth / cell.offset.length;
    return closeCell(this.incumbent, this.chartOf(cell), reach, cell.track, level);
  }

  private add(cell: Cell, guess: number): void {
    const { incumbent } = this;
    const reach = this.subdivision.reachOf(cell);
    const tooFar = incumbent.best.distance + reach;
    const { track, distance } = incumbent.probe(this.chartOf(cell), guess, tooFar);
    const bound = distance - reach;
    if (bound >= incumbent.cutoff) this.setAside(bound);
    else this.open.push({ offset: cell.offset, depth: cell.depth, track }, bound);
  }

  private setAside(bound: number): void {
    this.closedBound = Math.min(this.closedBound, bound);
  }

  private chartOf(cell: Cell): Chart {
    return this.incumbent.space.chartAt(this.origin.pointAt(cell.offset));
  }
}

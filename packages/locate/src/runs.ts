import Flatbush from 'flatbush';
import type { Frame } from './frame.js';
import { DX, DY, MOMENTS, RANGE, ROW, X, Y, type Legs } from './legs.js';

const MOST_LEGS = 16;
/** A leg with more moments is a run of its own, and is found by its line and not only by its box. */
const LONG = 64;
const RUNS_PER_CHECK = 1024;

/** A square of the frame. */
export interface Square {
  readonly west: number;
  readonly south: number;
  readonly side: number;
}

/** A few legs in a row of one track. */
export interface Run {
  readonly track: number;
  readonly first: number;
  readonly end: number;
  readonly moments: number;
  readonly range: number;
}

/** Finds the legs that bear on a square. */
export class Runs {
  /** It holds every place that any leg bears on. */
  readonly whole: Square;
  private readonly runs: Run[] = [];
  private readonly index: Flatbush;

  constructor(
    private readonly legs: Legs,
    private readonly frame: Frame,
    check: () => void,
  ) {
    const { rows, offsets } = legs;
    const boxes: [number, number, number, number][] = [];
    for (let track = 0, leg = 0; leg < legs.count;) {
      if (boxes.length % RUNS_PER_CHECK === 0) check();
      while (leg >= offsets[track + 1]) track++;
      const first = leg;
      let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
      let [moments, range] = [0, 0];
      do {
        const at = ROW * leg++;
        const [halfX, halfY] = [rows[at + DX] / 2, rows[at + DY] / 2];
        const [x, y] = [rows[at + X] + halfX, rows[at + Y] + halfY];
        const wide = Math.abs(halfX) + rows[at + RANGE] / frame.stretchAt(y);
        const high = Math.abs(halfY) + rows[at + RANGE];
        west = Math.min(west, x - wide);
        east = Math.max(east, x + wide);
        south = Math.min(south, y - high);
        north = Math.max(north, y + high);
        moments += rows[at + MOMENTS];
        range = Math.max(range, rows[at + RANGE]);
      } while (
        leg < Math.min(offsets[track + 1], first + MOST_LEGS) &&
        moments + rows[ROW * leg + MOMENTS] <= LONG
      );
      this.runs.push({ track, first, end: leg, moments, range });
      boxes.push([west, south, east, north]);
    }
    const index = (this.index = new Flatbush(boxes.length));
    for (const box of boxes) index.add(...box);
    index.finish();
    const side = Math.max(index.maxX - index.minX, index.maxY - index.minY);
    this.whole = { west: index.minX, south: index.minY, side };
  }

  /** In the order of the tracks, and of each one's legs. */
  near(square: Square): Run[] {
    const { west, south, side } = square;
    const found = Uint32Array.from(this.index.search(west, south, west + side, south + side));
    const runs: Run[] = [];
    for (const position of found.sort()) {
      const run = this.runs[position];
      if (run.moments <= LONG || this.lineMeets(run, square)) runs.push(run);
    }
    return runs;
  }

  private lineMeets({ first, range }: Run, { west, south, side }: Square): boolean {
    const [x, y, dx, dy] = this.legs.rows.subarray(ROW * first);
    const off = Math.abs((west + side / 2 - x) * dy - (south + side / 2 - y) * dx);
    const halfWidth = side / 2 + range / this.frame.stretchAt(y);
    return off <= halfWidth * Math.abs(dy) + (side / 2 + range) * Math.abs(dx);
  }
}

import { norm, type Disc, type Point } from '@tmtb/geom/internal';

/** A box of possible centres, on the map of its subdivision's chart. */
export interface Cell {
  readonly subdivision: Subdivision;
  readonly offset: Point;
  /** How often the first box was halved to make this one. */
  readonly depth: number;
}

/** The cube around a disc, halved along each axis in turn. */
export class Subdivision {
  readonly root: Cell;
  private readonly reaches: number[] = [];
  private readonly shifts: number[] = [];

  constructor(readonly disc: Disc) {
    this.root = { subdivision: this, offset: disc.chart.center.map(() => 0), depth: 0 };
  }

  /** How far a point of the cell can be from its middle. */
  reachOf({ offset, depth }: Cell): number {
    return (this.reaches[depth] ??= norm(offset.map((_, axis) => this.halfSideAt(depth, axis))));
  }

  middleOf({ offset }: Cell): Point {
    return this.disc.chart.pointAt(offset);
  }

  /** The halves of a cell that reach into the disc. */
  split({ offset, depth }: Cell): Cell[] {
    const axis = depth % offset.length;
    const shift = (this.shifts[depth] ??= this.halfSideAt(depth + 1, axis));
    const halves: Cell[] = [];
    for (let side = -1; side <= 1; side += 2) {
      const half = { subdivision: this, offset: offset.slice(), depth: depth + 1 };
      half.offset[axis] += side * shift;
      if (norm(half.offset) - this.reachOf(half) <= this.disc.reach) halves.push(half);
    }
    return halves;
  }

  private halfSideAt(depth: number, axis: number): number {
    const { chart, reach } = this.disc;
    return reach / 2 ** Math.ceil((depth - axis) / chart.center.length);
  }
}

import { norm, type Point } from '@tmtb/geom';

/** A box of possible centres, on the map of the search's first chart. */
export interface Cell {
  readonly offset: Point;
  /** How often the first box was halved to make this one. */
  readonly depth: number;
}

/** A cube, halved along each axis in turn. */
export class Subdivision {
  readonly root: Cell;
  private readonly reaches: number[] = [];

  constructor(
    private readonly dimension: number,
    private readonly halfSide: number,
  ) {
    this.root = { offset: new Array<number>(dimension).fill(0), depth: 0 };
  }

  /** How far a point of the cell can be from its middle. */
  reachOf({ offset, depth }: Cell): number {
    return (this.reaches[depth] ??= norm(offset.map((_, axis) => this.halfSideAt(depth, axis))));
  }

  split({ offset, depth }: Cell): [Cell, Cell] {
    const axis = depth % this.dimension;
    const shift = this.halfSideAt(depth + 1, axis);
    return [
      { offset: offset.with(axis, offset[axis] - shift), depth: depth + 1 },
      { offset: offset.with(axis, offset[axis] + shift), depth: depth + 1 },
    ];
  }

  private halfSideAt(depth: number, axis: number): number {
    return this.halfSide / 2 ** Math.ceil((depth - axis) / this.dimension);
  }
}

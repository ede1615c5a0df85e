import { boundsOf, type Point, type TrackSet } from '@tmtb/geom/internal';
import { Real } from './exact/real.js';
import type { Vector } from './exact/vector.js';

const VANISHING = 2 ** -64;

/** Working coordinates, in which the tracks lie within 1/2 of the origin along each axis. */
export class Units {
  /** The input's length of one working unit: a power of two, so converting loses nothing. */
  readonly length: number;
  private readonly middle: Point;

  constructor({ coords }: TrackSet) {
    const [left, bottom, right, top] = boundsOf(coords);
    const extent = Math.max(right - left, top - bottom);
    this.length = extent > 0 ? 2 ** Math.ceil(Math.log2(extent)) : 1;
    this.middle = [(left + right) / 2, (bottom + top) / 2];
  }

  /** A coordinate, or 0 if it is so much smaller than the tracks that exact signs would run out of places. */
  resolved(value: number): number {
    return Math.abs(value) < VANISHING * this.length ? 0 : value;
  }

  toWorking(point: Point): Vector {
    const [x, y] = [0, 1].map((axis) =>
      Real.of(point[axis] / this.length).minus(Real.of(this.middle[axis] / this.length)),
    );
    return { x, y };
  }

  toInput({ x, y }: Vector): number[] {
    return [x, y].map(
      (value, axis) => value.plus(Real.of(this.middle[axis] / this.length)).rounded() * this.length,
    );
  }
}

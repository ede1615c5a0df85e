import { extent, range, sort } from 'd3-array';
import Flatbush from 'flatbush';

/** A ball in the space's embedding, which has three axes or more. */
export interface EmbeddedBall {
  readonly point: Float64Array;
  readonly radius?: number;
}

/** Indexes balls by their shadows on the two widest axes. Shadows are never farther apart than their balls. */
export class BallIndex {
  private readonly axes: readonly number[];
  private readonly tree: Flatbush;

  /** @param balls At least one. */
  constructor(balls: readonly EmbeddedBall[]) {
    const widthOf = (axis: number): number => {
      const [low = 0, high = 0] = extent(balls, ({ point }) => point[axis]);
      return high - low;
    };
    this.axes = sort(range(balls[0].point.length), (axis) => -widthOf(axis)).slice(0, 2);
    this.tree = new Flatbush(balls.length);
    for (const { point, radius = 0 } of balls) this.tree.add(...this.shadowOf(point, radius));
    this.tree.finish();
  }

  /** The positions, in order, of all balls within a distance of a point, and of some others. */
  near(point: Float64Array, distance: number): number[] {
    return this.tree.search(...this.shadowOf(point, distance)).sort((a, b) => a - b);
  }

  /** The position of the ball whose shadow is nearest to a point's. */
  aboutNearest(point: Float64Array): number {
    return this.tree.neighbors(point[this.axes[0]], point[this.axes[1]], 1)[0];
  }

  private shadowOf(point: Float64Array, radius: number): [number, number, number, number] {
    const [x, y] = [point[this.axes[0]], point[this.axes[1]]];
    return [x - radius, y - radius, x + radius, y + radius];
  }
}

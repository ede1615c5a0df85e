import { roundingError, type Chart, type Point, type Space } from '@tmtb/geom/internal';
import { OutsideBall } from './outside-ball.js';

interface Ball {
  readonly center: Point;
  readonly radius: number;
}

/**
 * Balls that the centre must keep out of, of which a list of sites makes up to a thousand. A chord
 * is never longer than the true distance and costs a hundredth as much, so it finds those that matter.
 */
export class OutsideBalls {
  private readonly rules: (OutsideBall | undefined)[] = [];
  /** The embedded centres, one after another. */
  private readonly centers: Float64Array;
  private readonly point: Float64Array;

  constructor(
    private readonly space: Space,
    private readonly balls: readonly Ball[],
  ) {
    const point = (this.point = new Float64Array(Math.max(3, space.tracks.dimension)));
    this.centers = new Float64Array(balls.length * point.length);
    balls.forEach(({ center }, i) => {
      space.gauge.embed(center, point);
      this.centers.set(point, i * point.length);
    });
  }

  /** The rules of the balls that may come within `range` of a point, in the order of the balls. */
  near({ center }: Chart, range: number): OutsideBall[] {
    const { balls } = this;
    const near: OutsideBall[] = [];
    if (balls.length === 0) return near;
    const slack = this.moveTo(center);
    for (let i = 0; i < balls.length; i++) {
      const limit = balls[i].radius + range + slack;
      if (this.chordTo(i) <= limit + roundingError(limit)) near.push(this.ruleOf(i));
    }
    return near;
  }

  /** A distance within which all the balls lie. */
  spreadOf(chart: Chart): number {
    const slack = this.moveTo(chart.center);
    return this.balls.reduce((spread, { radius }, i) => {
      const atMost = this.space.gauge.longestDistance(this.chordTo(i) + slack) + radius;
      return atMost < spread ? spread : Math.max(spread, this.ruleOf(i).spreadOf(chart));
    }, 0);
  }

  /** Returns what rounding can add to a chord from there. */
  private moveTo(center: Point): number {
    const { point } = this;
    this.space.gauge.embed(center, point);
    let size = 0;
    for (let axis = 0; axis < point.length; axis++) size += Math.abs(point[axis]);
    return roundingError(size);
  }

  private chordTo(ball: number): number {
    const { centers, point } = this;
    let squared = 0;
    for (let axis = 0, at = ball * point.length; axis < point.length; axis++, at++)
      squared += (centers[at] - point[axis]) ** 2;
    return Math.sqrt(squared);
  }

  private ruleOf(ball: number): OutsideBall {
    const { center, radius } = this.balls[ball];
    return (this.rules[ball] ??= new OutsideBall(this.space.chartAt(center), radius));
  }
}

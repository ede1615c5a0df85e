import { norm, roundingError, scale, type Chart, type Point } from '@tmtb/geom/internal';
import type { Rule, Survey } from './rule.js';

/** Keeps the centre at least `radius` from a place. */
export class OutsideBall implements Rule {
  constructor(
    private readonly place: Chart,
    private readonly radius: number,
  ) {}

  allows({ center }: Chart): boolean {
    return norm(this.place.offsetOf(center)) >= this.radius;
  }

  escape({ center }: Chart, margin: number): Point {
    const offset = this.place.offsetOf(center);
    const outward = norm(offset) > 0 ? offset : offset.map((_, axis) => (axis === 0 ? 1 : 0));
    const length = this.radius + roundingError(this.radius) + margin;
    return this.place.pointAt(scale(outward, length / norm(outward)));
  }

  survey(chart: Chart, range: number): Survey {
    const { radius } = this;
    const inward = chart.offsetOf(this.place.center);
    const distance = norm(inward);
    if (distance + range < radius) return 'forbidden';
    if (distance - range >= radius) return 'allowed';
    if (range >= Math.min(distance, radius)) return [];
    // The map never shows two points nearer than they are, so allowed points are outside the ball
    // there too. None is more than `range` off the axis, where the ball has fallen back this far.
    const sagitta = range ** 2 / (radius + Math.sqrt(radius ** 2 - range ** 2));
    const least = radius - distance - sagitta - roundingError(radius);
    return [{ normal: scale(inward, -1 / distance), least }];
  }

  spreadOf(chart: Chart): number {
    return norm(chart.offsetOf(this.place.center)) + this.radius;
  }
}

import { Real } from './exact/real.js';
import { dot, EAST, scaled, sum, turnedLeft, type Vector } from './exact/vector.js';
import { stepBetween, turnOf, type Feature, type Place } from './feature.js';

/**
 * Coordinates that suit one feature. The origin is its fix, or the first of its segment. The x-axis
 * runs along a segment that ends there, and y is measured to the side that the frame faces. So what
 * is all but in line with that segment has a small y, with all of its digits.
 *
 * Nothing is divided by a length, which keeps whole numbers whole.
 */
export class Frame {
  /** The step that is the unit of x. A power of two brings its length near 1. */
  readonly stepX: number;
  readonly stepY: number;
  private readonly scale: number;
  private axes: [Vector, Vector] | undefined = undefined;

  /**
   * @param toward The other end of that segment. A fix that has none takes the east.
   * @param facing 1 for the left and -1 for the right.
   */
  constructor(
    readonly feature: Feature,
    readonly origin: Place,
    readonly toward: Place | undefined,
    readonly facing: number,
  ) {
    const x = toward ? toward.x - origin.x : 1;
    const y = toward ? toward.y - origin.y : 0;
    this.scale = 2 ** -Math.round(Math.log2(Math.abs(x) + Math.abs(y)));
    this.stepX = x * this.scale;
    this.stepY = y * this.scale;
  }

  toLocal(place: Place): Vector {
    const { origin, toward } = this;
    const step = stepBetween(origin, place);
    const [along, across] = this.exactAxes();
    const isOnAxis = toward && turnOf(origin, toward, place) === 0;
    return { x: dot(step, along), y: isOnAxis ? Real.ZERO : dot(step, across) };
  }

  toWorking({ x, y }: Vector): Vector {
    const [along, across] = this.exactAxes();
    const step = sum(scaled(along, x), scaled(across, y));
    return sum(this.origin.at, scaled(step, Real.ONE.over(dot(along, along))));
  }

  private exactAxes(): [Vector, Vector] {
    if (this.axes) return this.axes;
    const { origin, toward, scale, facing } = this;
    const along = toward ? scaled(stepBetween(origin, toward), Real.of(scale)) : EAST;
    return (this.axes = [along, scaled(turnedLeft(along), Real.of(facing))]);
  }
}

/** A side has one frame. A fix has two, which share out the directions from it. */
export function framesOf(feature: Feature): Frame[] {
  if (feature.kind === 'fix') {
    const { place, neighbors } = feature;
    return [1, -1].map((facing) => new Frame(feature, place, neighbors.at(0), facing));
  }
  const { first, last } = feature.segment;
  return [new Frame(feature, first.place, last.place, feature.facing)];
}

import { lostInProduct, lostInSum } from './exact/error-free.js';
import { Real } from './exact/real.js';
import { dot, EAST, scaled, sum, turnedLeft, type Vector } from './exact/vector.js';
import { stepBetween, turnOf, type Feature, type Place, type Position } from './feature.js';

/** A difference keeps enough digits if it is this share of its terms: in one double, and in two. */
const SOUND = 2 ** -14;
const SOUND_IN_TWO = 2 ** -64;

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

  /** In doubles, with an error that is relative to the place's distance. */
  xOf({ x, y }: Position): number {
    return this.stepX * (x - this.origin.x) + this.stepY * (y - this.origin.y);
  }

  /** In doubles, with the right sign and at least 35 good bits. */
  yOf(place: Position): number {
    const first = this.stepX * (place.y - this.origin.y);
    const second = this.stepY * (place.x - this.origin.x);
    return Math.abs(first - second) >= SOUND * Math.abs(first)
      ? this.facing * (first - second)
      : this.smallYOf(place, first, second);
  }

  toLocal(place: Position): Vector {
    const { origin, toward } = this;
    const step = stepBetween(origin, place);
    const [along, across] = this.exactAxes();
    const isOnAxis = toward && turnOf(origin, toward, place) === 0;
    const y = isOnAxis ? Real.ZERO : dot(step, across);
    // Sharpened now, a y that has cancelled does not blur all that is built on it.
    y.rounded();
    return { x: dot(step, along), y };
  }

  toWorking({ x, y }: Vector): Vector {
    const [along, across] = this.exactAxes();
    const step = sum(scaled(along, x), scaled(across, y));
    return sum(this.origin.at, scaled(step, Real.ONE.over(dot(along, along))));
  }

  /** Adds what rounding took from the two terms of `yOf`. */
  private smallYOf(place: Position, first: number, second: number): number {
    const { origin, toward = origin, stepX, stepY, scale } = this;
    const [dx, dy] = [place.x - origin.x, place.y - origin.y];
    const lost =
      lostInProduct(stepX, dy, first) -
      lostInProduct(stepY, dx, second) +
      (stepX * lostInSum(place.y, -origin.y, dy) - stepY * lostInSum(place.x, -origin.x, dx)) +
      scale *
        (dy * lostInSum(toward.x, -origin.x, stepX / scale) -
          dx * lostInSum(toward.y, -origin.y, stepY / scale));
    const y = first - second + lost;
    if (Math.abs(y) >= SOUND_IN_TWO * Math.abs(first)) return this.facing * y;
    return turnOf(origin, toward, place) === 0 ? 0 : this.toLocal(place).y.rounded();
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

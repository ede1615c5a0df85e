import type { Extent, Gauge } from '@tmtb/geom/internal';

/** A box of centres, with what a search has learnt of it. */
export class CenterBox implements Extent {
  /** How far a point of the box can be from its middle. */
  readonly halfDiagonal: number;
  /** No allowed centre in it needs a smaller radius. */
  bound = 0;
  /** The lower, the more it promises: the radius that its middle needs, or else minus its legs. */
  value = 0;
  /** Present while it is being searched, and afterwards if they are kept. */
  halves?: readonly CenterBox[];
  /** How many boxes are kept in it, with itself. */
  private size = 1;
  private readonly longest: number = 0;

  constructor(
    gauge: Gauge,
    readonly middle: readonly number[],
    readonly half: readonly number[],
  ) {
    let [squared, most] = [0, -1];
    for (let axis = 0; axis < half.length; axis++) {
      const length = half[axis] * gauge.unitLength(axis, this);
      squared += length * length;
      if (length > most) [most, this.longest] = [length, axis];
    }
    this.halfDiagonal = Math.sqrt(squared);
  }

  /** Its halves across its longest side, which inherit its bound. */
  split(gauge: Gauge): readonly CenterBox[] {
    if (!this.halves) {
      const { longest } = this;
      const [half, low, high] = [this.half.slice(), this.middle.slice(), this.middle.slice()];
      half[longest] /= 2;
      low[longest] -= half[longest];
      high[longest] += half[longest];
      this.halves = [new CenterBox(gauge, low, half), new CenterBox(gauge, high, half)];
    }
    for (const one of this.halves) one.raise(this.bound);
    return this.halves;
  }

  raise(bound: number): void {
    if (bound > this.bound) this.bound = bound;
  }

  /** Takes over its halves' bound, and forgets them if it would then hold more than so many boxes. */
  close(mostKept: number): void {
    if (!this.halves) return;
    const [low, high] = this.halves;
    this.raise(Math.min(low.bound, high.bound));
    this.size = 1 + low.size + high.size;
    if (this.size > mostKept || this.bound === Infinity) [this.halves, this.size] = [undefined, 1];
  }
}

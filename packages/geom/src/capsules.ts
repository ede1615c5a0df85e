/**
 * A list of capsules, with no object for each. A capsule stands for a stretch of a track: all of
 * the stretch lies within `thickness` of a straight axis, and the stretch comes within `thickness`
 * of every point of that axis. So the distance to the axis bounds that to the stretch both ways.
 *
 * Each takes `stride` numbers: the axis's start, its step to the end, the thickness, and the source.
 */
export class Capsules {
  data = new Float64Array(0);
  /** Where the next capsule goes in `data`. */
  end = 0;
  readonly stride: number;

  /** @param dimension At least 3. Flatter spaces are padded with zeros, so that one loop serves all. */
  constructor(readonly dimension: number) {
    this.stride = 2 * dimension + 2;
  }

  /** Makes room for this many more numbers, and returns `data`, which may be a new array. */
  reserve(numbers: number): Float64Array {
    if (this.end + numbers > this.data.length) {
      const larger = new Float64Array(Math.ceil(1.5 * (this.end + numbers)));
      larger.set(this.data.subarray(0, this.end));
      this.data = larger;
    }
    return this.data;
  }

  /** Adds a capsule whose axis runs between positions `a` and `b` of `coords`, of `axes` numbers each. */
  push(
    coords: ArrayLike<number>,
    axes: number,
    a: number,
    b: number,
    thickness: number,
    source: number,
  ): void {
    const { dimension, stride, end } = this;
    const data = this.reserve(stride);
    for (let axis = 0; axis < axes; axis++) {
      data[end + axis] = coords[a + axis];
      data[end + dimension + axis] = coords[b + axis] - coords[a + axis];
    }
    for (let axis = axes; axis < dimension; axis++)
      data[end + axis] = data[end + dimension + axis] = 0;
    data[end + stride - 2] = thickness;
    data[end + stride - 1] = source;
    this.end += stride;
  }

  /** Adds a copy of the capsule at `at` of another list. */
  pushFrom({ data }: Capsules, at: number): void {
    const { stride, end } = this;
    const own = this.reserve(stride);
    for (let i = 0; i < stride; i++) own[end + i] = data[at + i];
    this.end += stride;
  }

  thicknessAt(at: number): number {
    return this.data[at + this.stride - 2];
  }

  /** The segment that a capsule is all or part of; or, below zero, minus its node of the index. */
  sourceAt(at: number): number {
    // As a whole number, or the code that indexes with it would be compiled for fractions.
    return this.data[at + this.stride - 1] | 0;
  }
}

/**
 * The most by which one point can gain on another, in distance from a centre that moves by `range`.
 * Seen from afar the two lie in nearly one direction, so it is far less than twice the range.
 *
 * @param apart How far the two points are from each other.
 * @param together The sum of their distances from the centre.
 */
export function gainAtMost(range: number, apart: number, together: number): number {
  // Their directions differ by at most 2 apart / together, by the inequality of Dunkl and Williams.
  const least = together - 2 * range;
  return apart < least ? (2 * range * apart) / least : 2 * range;
}

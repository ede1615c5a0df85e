import type { Capsules } from '@tmtb/geom/internal';

/** Three coordinates, and the squared length of the segment that ends there, or 0 if none does. */
const STRIDE = 4;

/**
 * The axes of thin capsules, joined end to end where they meet. Each corner is measured once, and
 * the two ends of a segment tell whether any point between them is nearer, which is seldom so.
 */
export class Polyline {
  private corners = new Float64Array(0);
  private end = 0;

  /** @param gap Axes that end and start this close together are taken to meet. */
  constructor(private readonly gap: number) {}

  get isEmpty(): boolean {
    return this.end === 0;
  }

  /** Forgets its axes, and makes room for so many. */
  clear(axes: number): void {
    this.end = 0;
    if (this.corners.length < 2 * STRIDE * axes) this.corners = new Float64Array(4 * STRIDE * axes);
  }

  add({ data }: Capsules, at: number): void {
    const { corners } = this;
    let { end } = this;
    let apart = end > 0 ? 0 : Infinity;
    for (let axis = 0; axis < 3 && end > 0; axis++)
      apart += Math.abs(corners[end - STRIDE + axis] - data[at + axis]);
    if (apart > this.gap) {
      for (let axis = 0; axis < 3; axis++) corners[end + axis] = data[at + axis];
      corners[end + 3] = 0;
      end += STRIDE;
    }
    let squared = 0;
    for (let axis = 0; axis < 3; axis++) {
      corners[end + axis] = data[at + axis] + data[at + 3 + axis];
      squared += (corners[end + axis] - corners[end - STRIDE + axis]) ** 2;
    }
    corners[end + 3] = squared;
    this.end = end + STRIDE;
  }

  /** Lowers the line of each of the first `count` active points to its distance from here. */
  lower(lines: Float64Array, points: Float64Array, active: Int32Array, count: number): void {
    const { corners, end } = this;
    for (let i = 0; i < count; i++) {
      const point = active[i];
      const x = points[3 * point];
      const y = points[3 * point + 1];
      const z = points[3 * point + 2];
      let least = lines[point] * lines[point];
      for (let at = 0, before = least; at < end; at += STRIDE) {
        const offX = corners[at] - x;
        const offY = corners[at + 1] - y;
        const offZ = corners[at + 2] - z;
        const here = offX * offX + offY * offY + offZ * offZ;
        const length = corners[at + 3];
        if (here < least) least = here;
        // By the law of cosines, the angles at both ends are acute.
        if (Math.abs(here - before) < length) {
          const back = (here - before + length) / (2 * length);
          const footX = offX + back * (corners[at - STRIDE] - corners[at]);
          const footY = offY + back * (corners[at + 1 - STRIDE] - corners[at + 1]);
          const footZ = offZ + back * (corners[at + 2 - STRIDE] - corners[at + 2]);
          const foot = footX * footX + footY * footY + footZ * footZ;
          if (foot < least) least = foot;
        }
        before = here;
      }
      lines[point] = Math.sqrt(least);
    }
  }
}

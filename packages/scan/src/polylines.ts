import type { Capsules } from '@tmtb/geom/internal';

/** A polyline begins with its number of corners, the direction of its axis, and how far it strays from that. */
const HEAD = 5;
/**
 * Each corner has three coordinates; the squared length of the segment that ends there, or 0 if none
 * does; the least position along the axis of the corners from it on; and the greatest of those up to it.
 */
const STRIDE = 6;

/**
 * The axes of thin capsules, joined end to end where they meet. Many polylines lie in one array.
 *
 * Each has an axis, from its first corner to its last. A search starts at the corner that is about
 * level with the point, and goes each way until the rest is too far along the axis to be nearer.
 * Each corner is measured once, and the two ends of a segment tell whether any point between is nearer.
 */
export class Polylines {
  /** Where the next polyline goes. Lowering it forgets those beyond. */
  end = 0;
  private numbers = new Float64Array(0);

  /** @param thinnest A capsule that is this thin is taken for its axis. */
  constructor(private readonly thinnest: number) {}

  /** Joins the thin capsules of a list from `from` up to `to`, and returns where that polyline starts. */
  add(list: Capsules, from: number, to: number): number {
    const { data, stride } = list;
    const start = this.end;
    const first = start + HEAD;
    const numbers = this.reserve(first + (2 * STRIDE * (to - from)) / stride);
    let end = first;
    for (let at = from; at < to; at += stride) {
      if (list.thicknessAt(at) > this.thinnest) continue;
      const apart =
        end === first
          ? Infinity
          : Math.abs(numbers[end - STRIDE] - data[at]) +
            Math.abs(numbers[end - STRIDE + 1] - data[at + 1]) +
            Math.abs(numbers[end - STRIDE + 2] - data[at + 2]);
      if (apart > this.thinnest / 4) {
        for (let axis = 0; axis < 3; axis++) numbers[end + axis] = data[at + axis];
        numbers[end + 3] = 0;
        end += STRIDE;
      }
      const x = (numbers[end] = data[at] + data[at + 3]) - numbers[end - STRIDE];
      const y = (numbers[end + 1] = data[at + 1] + data[at + 4]) - numbers[end - STRIDE + 1];
      const z = (numbers[end + 2] = data[at + 2] + data[at + 5]) - numbers[end - STRIDE + 2];
      numbers[end + 3] = x * x + y * y + z * z;
      end += STRIDE;
    }
    numbers[start] = (end - first) / STRIDE;
    if (end > first) this.align(start, end - STRIDE);
    this.end = end;
    return start;
  }

  /** Lowers the chord of each of the first `count` active points to its distance from a polyline. */
  lower(
    polyline: number,
    chords: Float64Array,
    points: Float64Array,
    active: Int32Array,
    count: number,
  ): void {
    const { numbers } = this;
    const corners = numbers[polyline] | 0;
    if (corners === 0) return;
    const first = polyline + HEAD;
    const last = first + STRIDE * (corners - 1);
    const unitX = numbers[polyline + 1];
    const unitY = numbers[polyline + 2];
    const unitZ = numbers[polyline + 3];
    const thickness = numbers[polyline + 4];
    const startX = numbers[first];
    const startY = numbers[first + 1];
    const startZ = numbers[first + 2];
    const from = numbers[first + 4];
    const half = (numbers[last + 5] - from) / 2;
    const perLength = half > 0 ? corners / (2 * half) : 0;
    for (let i = 0; i < count; i++) {
      const point = active[i];
      const x = points[3 * point];
      const y = points[3 * point + 1];
      const z = points[3 * point + 2];
      const along = (x - startX) * unitX + (y - startY) * unitY + (z - startZ) * unitZ;
      const chord = chords[point];
      const beyond = Math.abs(along - from - half) - half;
      if (beyond >= chord) continue;
      const sideX = x - startX - along * unitX;
      const sideY = y - startY - along * unitY;
      const sideZ = z - startZ - along * unitZ;
      const side = positive(Math.sqrt(sideX * sideX + sideY * sideY + sideZ * sideZ) - thickness);
      const across = side * side;
      let least = chord * chord;
      if (across + beyond * positive(beyond) >= least) continue;

      const level = positive(along - from) * perLength;
      const middle = level < corners ? first + STRIDE * (level | 0) : last;
      const atMiddle = squareTo(numbers, middle, x, y, z);
      if (atMiddle < least) least = atMiddle;
      for (let at = middle, before = atMiddle; at < last;) {
        const gap = numbers[at + 4] - along;
        if (gap * Math.abs(gap) + across >= least) break;
        const here = squareTo(numbers, (at += STRIDE), x, y, z);
        if (here < least) least = here;
        // By the law of cosines, the angles at both ends are acute.
        if (Math.abs(here - before) < numbers[at + 3])
          least = Math.min(least, squareToFoot(numbers, at, here - before, x, y, z));
        before = here;
      }
      for (let at = middle, after = atMiddle; at > first; at -= STRIDE) {
        const gap = along - numbers[at + 5];
        if (gap * Math.abs(gap) + across >= least) break;
        const here = squareTo(numbers, at - STRIDE, x, y, z);
        if (here < least) least = here;
        if (Math.abs(after - here) < numbers[at + 3])
          least = Math.min(least, squareToFoot(numbers, at, after - here, x, y, z));
        after = here;
      }
      chords[point] = Math.sqrt(least);
    }
  }

  /** Works out a polyline's axis, and where its corners lie along it. */
  private align(polyline: number, last: number): void {
    const { numbers } = this;
    const first = polyline + HEAD;
    const startX = numbers[first];
    const startY = numbers[first + 1];
    const startZ = numbers[first + 2];
    // A loop has no direction, so it strays from its first corner.
    const length = Math.sqrt(squareTo(numbers, last, startX, startY, startZ)) || 1;
    const unitX = (numbers[polyline + 1] = (numbers[last] - startX) / length);
    const unitY = (numbers[polyline + 2] = (numbers[last + 1] - startY) / length);
    const unitZ = (numbers[polyline + 3] = (numbers[last + 2] - startZ) / length);
    let [straying, greatest] = [0, 0];
    for (let at = first; at <= last; at += STRIDE) {
      const x = numbers[at] - startX;
      const y = numbers[at + 1] - startY;
      const z = numbers[at + 2] - startZ;
      const along = (numbers[at + 4] = x * unitX + y * unitY + z * unitZ);
      const side = (x - along * unitX) ** 2 + (y - along * unitY) ** 2 + (z - along * unitZ) ** 2;
      straying = Math.max(straying, side);
      numbers[at + 5] = greatest = Math.max(greatest, along);
    }
    for (let at = last - STRIDE; at >= first; at -= STRIDE)
      numbers[at + 4] = Math.min(numbers[at + 4], numbers[at + STRIDE + 4]);
    numbers[polyline + 4] = Math.sqrt(straying);
  }

  private reserve(length: number): Float64Array {
    if (length > this.numbers.length) {
      const larger = new Float64Array(2 * length);
      larger.set(this.numbers.subarray(0, this.end));
      this.numbers = larger;
    }
    return this.numbers;
  }
}

/** The greater of a number and 0, with no branch to mispredict. */
function positive(value: number): number {
  return (value + Math.abs(value)) * 0.5;
}

function squareTo(numbers: Float64Array, at: number, x: number, y: number, z: number): number {
  const offX = numbers[at] - x;
  const offY = numbers[at + 1] - y;
  const offZ = numbers[at + 2] - z;
  return offX * offX + offY * offY + offZ * offZ;
}

/** To the line of the segment that ends at a corner. @param rise From the square to its start to that to its end. */
function squareToFoot(
  numbers: Float64Array,
  at: number,
  rise: number,
  x: number,
  y: number,
  z: number,
): number {
  const back = (rise + numbers[at + 3]) / (2 * numbers[at + 3]);
  const footX = numbers[at] - x + back * (numbers[at - STRIDE] - numbers[at]);
  const footY = numbers[at + 1] - y + back * (numbers[at - STRIDE + 1] - numbers[at + 1]);
  const footZ = numbers[at + 2] - z + back * (numbers[at - STRIDE + 2] - numbers[at + 2]);
  return footX * footX + footY * footY + footZ * footZ;
}

import type { Gauge } from '@tmtb/geom/internal';
import type { Box } from './box.js';

/** Directions that are less square to each other than this were spoilt by rounding, as at a pole. */
const SQUARE = 1e-14;

/**
 * Two square directions from the middle of a box, of which `along` follows its tracks. No distance is
 * longer in their plane than in the embedding, whatever they are, so their choice needs no proof.
 */
export class Frame {
  readonly along = new Float64Array(3);
  readonly across = new Float64Array(3);
  /** How far the tracks lean from `along`, as the mean sine of the angle. */
  slant = 1;
  private readonly origin = new Float64Array(3);

  constructor(private readonly gauge: Gauge) {}

  /** Returns false if the box has no two directions. */
  fit(box: Box): boolean {
    const { along, across } = this;
    const { middle, half } = box;
    this.origin.set(box.point);
    this.aim(along, [middle[0] + half[0], middle[1]]);
    this.aim(across, [middle[0], middle[1] + half[1]]);
    const lean = dot(across, 0, along);
    for (let axis = 0; axis < 3; axis++) across[axis] -= lean * along[axis];
    normalise(across);
    if (!(Math.abs(dot(across, 0, along)) < SQUARE)) return false;

    // Doubled, the angles of opposite headings agree.
    const angle = Math.atan2(
      this.mean(box, (x, y) => 2 * x * y),
      this.mean(box, (x, y) => x * x - y * y),
    );
    const [cosine, sine] = [Math.cos(angle / 2), Math.sin(angle / 2)];
    for (let axis = 0; axis < 3; axis++) {
      const turned = cosine * along[axis] + sine * across[axis];
      across[axis] = cosine * across[axis] - sine * along[axis];
      along[axis] = turned;
    }
    this.slant = this.mean(box, (x, y) => (x === 0 ? 1 : Math.abs(y)));
    return true;
  }

  /** How far the point at position `at` of `data` lies from the middle, in one of the directions. */
  offset(data: Float64Array, at: number, way: Float64Array): number {
    const { origin } = this;
    return (
      (data[at] - origin[0]) * way[0] +
      (data[at + 1] - origin[1]) * way[1] +
      (data[at + 2] - origin[2]) * way[2]
    );
  }

  private aim(way: Float64Array, point: readonly number[]): void {
    this.gauge.embed(point, way.fill(0));
    for (let axis = 0; axis < 3; axis++) way[axis] -= this.origin[axis];
    normalise(way);
  }

  /** Of a function of each track's heading, where it is nearest. A point has a heading of 0, 0. */
  private mean({ entries, count }: Box, of: (x: number, y: number) => number): number {
    let sum = 0;
    for (let i = 0; i < count; i++) {
      const { list, start } = entries[i];
      const x = dot(list.data, start + 3, this.along);
      const y = dot(list.data, start + 3, this.across);
      const length = Math.sqrt(x * x + y * y) || 1;
      sum += of(x / length, y / length);
    }
    return sum / count;
  }
}

export function dot(data: Float64Array, at: number, way: Float64Array): number {
  return data[at] * way[0] + data[at + 1] * way[1] + data[at + 2] * way[2];
}

function normalise(way: Float64Array): void {
  const length = Math.sqrt(dot(way, 0, way));
  for (let axis = 0; axis < 3; axis++) way[axis] /= length;
}

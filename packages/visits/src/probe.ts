import type { Chart, Point, Space } from '@tmtb/geom/internal';

/** About this many legs are measured in one unit of the walk's work. */
const LEGS_PER_WORK = 32;

/** Undefined for something that may cross the edge. */
export type Side = 'inside' | 'outside' | undefined;

/** A ball that tracks are tested against. Chords decide most legs, and true distances the rest. */
export class Probe {
  /** The centre, embedded. */
  readonly point: Float64Array;
  radius = 0;
  /** A point that is this near the edge may be put on either side of it. */
  error = 0;
  /** A point is inside if its chord from the centre is no longer than this. */
  inner = 0;
  /** It is outside if that chord is longer than this. */
  outer = 0;
  /** How many legs and runs of legs have been measured, with a geodesic counted as many. */
  effort = 0;
  private center: ArrayLike<number> = [];
  private knownChart?: Chart;

  constructor(readonly space: Space) {
    this.point = new Float64Array(embeddedDimension(space));
  }

  /** The effort, in the walk's units. */
  get work(): number {
    return this.effort / LEGS_PER_WORK;
  }

  get chart(): Chart {
    return (this.knownChart ??= this.space.chartAt(Array.from(this.center)));
  }

  moveTo(center: Point | Float64Array): this {
    this.center = center;
    this.knownChart = undefined;
    this.space.gauge.embed(center, this.point);
    return this;
  }

  resize(radius: number, error: number): this {
    const { gauge } = this.space;
    const holdsAll = radius >= gauge.longestDistance(Infinity);
    this.radius = radius;
    this.error = error;
    this.outer = holdsAll ? Infinity : gauge.longestChord(radius);
    this.inner = holdsAll ? Infinity : this.outer - (gauge.longestDistance(this.outer) - radius);
    return this;
  }

  /** Where all of another ball is. Its centre is at `at` of a buffer, and its radius follows. */
  sideOf(balls: Float64Array, at: number): Side {
    const chord = this.chordTo(balls, at);
    const radius = balls[at + this.point.length];
    if (chord - radius > this.outer) return 'outside';
    return chord + radius <= this.inner ? 'inside' : undefined;
  }

  /** The chord from the centre to the point at `at` of a buffer. */
  chordTo(points: Float64Array, at: number): number {
    const { point } = this;
    const x = points[at] - point[0];
    const y = points[at + 1] - point[1];
    const z = points[at + 2] - point[2];
    let squared = x * x + y * y + z * z;
    for (let axis = 3; axis < point.length; axis++)
      squared += (points[at + axis] - point[axis]) ** 2;
    return Math.sqrt(squared);
  }
}

/** Flatter spaces are padded with zeros, so that one loop serves the plane and the Earth. */
export function embeddedDimension({ tracks }: Pick<Space, 'tracks'>): number {
  return Math.max(3, tracks.dimension);
}

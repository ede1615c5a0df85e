import { Capsules, clampFraction, gainAtMost, type Outliner } from '@tmtb/geom/internal';

/** A capsule is opened if it is thicker than this many times its box's half-diagonal. */
const THICKEST_SHARE = 2;
/**
 * A capsule that is so many radii thick is opened sooner, at this share. The search is then far from
 * its end, and every box on the way there would otherwise open it anew.
 */
const COARSE = { radii: 128, share: 0.5 };
/** The same for a track that may yet prove too far from the box, where a closer look pays more. */
const THINNEST_SHARE = 0.125;
/** Keeps a point's axis from dividing by zero. Below any squared length, yet no denormal, which is slow. */
const TINY = 1e-300;

interface Lengths {
  /** A track that is surely nearer than this to the middle cannot prune the box. */
  readonly cutoff: number;
  /** What stays farther than this from the whole box is dropped. */
  readonly radius: number;
}

/**
 * The walk's hot loop. It passes on those capsules of one track that still matter in a box, opens
 * the thick ones, and bounds the track's distance from the box's middle. Lengths are chords.
 */
export class Sieve {
  /** The track is at least this far from the middle, or else beyond the radius. */
  near = 0;
  /** The track is at most this far from the middle. */
  far = 0;
  /** How many capsules have been measured in all. */
  measured = 0;
  private point: Float64Array = new Float64Array(0);
  private halfDiagonal = 0;
  /** What is farther than this from the middle is beyond the radius of the whole box. */
  private horizon = 0;
  /** A track that is surely this near decides nothing here, so no more of it is opened. */
  private touched = 0;
  private thickest = 0;
  private thinnest = 0;
  private nearestOnly = true;
  /** Where the capsule that gave `far` was put, or -1. */
  private leader = -1;
  /** The vector from the middle to the nearest point of the leader's axis. */
  private readonly foot = new Float64Array(3);
  /** The same for the latest capsule, followed by the squared length of its axis. */
  private readonly way = new Float64Array(4);
  /** What an opened capsule holds, for each depth of opening. */
  private readonly opened: Capsules[] = [];

  /** @param finest No capsule that is this thin is opened, since its halves may be no thinner. */
  constructor(
    private readonly outliner: Outliner,
    private readonly finest: number,
  ) {}

  /**
   * Sets the box for the next calls: its embedded middle, and its half-diagonal.
   *
   * @param nearestOnly Whether to drop also the capsules that cannot be their track's nearest.
   */
  aim(
    point: Float64Array,
    halfDiagonal: number,
    { cutoff, radius }: Lengths,
    nearestOnly: boolean,
  ): void {
    this.point = point;
    this.halfDiagonal = halfDiagonal;
    this.horizon = radius + halfDiagonal;
    this.touched = nearestOnly ? cutoff : 0;
    const coarse = Math.max(COARSE.radii * radius, COARSE.share * halfDiagonal);
    this.thickest = Math.max(this.finest, Math.min(coarse, THICKEST_SHARE * halfDiagonal));
    this.thinnest = Math.max(this.finest, THINNEST_SHARE * halfDiagonal);
    // In a box that is larger than the ball, whatever is within the horizon may be nearest.
    this.nearestOnly = nearestOnly && radius > halfDiagonal;
  }

  /** Sifts the capsules of `list` from `start` up to `end`, which are one track's. */
  sift(list: Capsules, start: number, end: number, into: Capsules): void {
    const first = into.end;
    this.near = this.far = Infinity;
    this.leader = -1;
    this.pass(list, start, end, into, 0);
    // Measured first in the next box, the nearest rules out the most.
    if (this.leader > first) swap(into, first, this.leader);
  }

  /** An upper bound on the track's distance from the middle, from one of its capsules. */
  farBy({ data, dimension, stride }: Capsules, at: number): number {
    this.measured++;
    return (
      Math.sqrt(squaredDistance(data, at, dimension, this.point, this.way)) + data[at + stride - 2]
    );
  }

  private pass(list: Capsules, start: number, end: number, into: Capsules, depth: number): void {
    const { point, way, foot, halfDiagonal, horizon, thickest, thinnest, nearestOnly } = this;
    const { data, dimension, stride } = list;
    let kept = into.reserve(end - start);
    let next = into.end;
    let { near, far } = this;
    let limit = nearestOnly ? Math.min(horizon, far + 2 * halfDiagonal) : horizon;
    this.measured += ((end - start) / stride) | 0;
    for (let at = start; at < end; at += stride) {
      const distance = Math.sqrt(squaredDistance(data, at, dimension, point, way));
      const thickness = data[at + stride - 2];
      const least = distance - thickness;
      if (distance + thickness < far && least <= limit) {
        far = distance + thickness;
        if (nearestOnly) limit = Math.min(limit, far + 2 * halfDiagonal);
        this.leader = next;
        foot[0] = way[0];
        foot[1] = way[1];
        foot[2] = way[2];
      } else if (nearestOnly && least > far) {
        if (least > limit || (dimension === 3 && this.staysBehind(least - far, distance))) continue;
      }

      // While no capsule is surely within the horizon, a closer look may show the track missed.
      if (
        thickness > (far > horizon ? thinnest : thickest) &&
        least <= limit &&
        far >= this.touched
      ) {
        if (this.leader === next) this.leader = -1;
        into.end = next;
        this.near = near;
        this.far = far;
        this.open(list, at, into, depth);
        ({ near, far } = this);
        if (nearestOnly) limit = Math.min(limit, far + 2 * halfDiagonal);
        kept = into.reserve(end - at);
        next = into.end;
        continue;
      }
      if (least < near) near = least;
      // Copied whether kept or not, since a branch here is mispredicted half the time.
      copy(data, at, kept, next, stride);
      next += stride * +(least <= limit);
    }
    into.end = next;
    this.near = near;
    this.far = far;
  }

  private open(list: Capsules, at: number, into: Capsules, depth: number): void {
    if (depth === this.opened.length) this.opened.push(new Capsules(list.dimension));
    const finer = this.opened[depth];
    finer.end = 0;
    this.outliner.open(list, at, finer);
    this.pass(finer, 0, finer.end, into, depth + 1);
  }

  /** Whether a capsule that trails the leader by `lag` at the middle trails it all over the box. */
  private staysBehind(lag: number, distance: number): boolean {
    const { way, foot } = this;
    if (distance < 4 * this.halfDiagonal) return false;
    const apart = Math.sqrt(
      (way[0] - foot[0]) ** 2 + (way[1] - foot[1]) ** 2 + (way[2] - foot[2]) ** 2,
    );
    const toFoot = Math.sqrt(foot[0] ** 2 + foot[1] ** 2 + foot[2] ** 2);
    return lag > gainAtMost(this.halfDiagonal, apart + Math.sqrt(way[3]), distance + toFoot);
  }
}

/** From a point to a capsule's axis. In three dimensions it also fills the sieve's `way`. */
function squaredDistance(
  data: Float64Array,
  at: number,
  dimension: number,
  point: Float64Array,
  way: Float64Array,
): number {
  if (dimension > 3) return squaredInMany(data, at, dimension, point);
  const offX = point[0] - data[at];
  const offY = point[1] - data[at + 1];
  const offZ = point[2] - data[at + 2];
  const stepX = data[at + 3];
  const stepY = data[at + 4];
  const stepZ = data[at + 5];
  const along = offX * stepX + offY * stepY + offZ * stepZ;
  const lengthSquared = (way[3] = stepX * stepX + stepY * stepY + stepZ * stepZ);
  const fraction = clampFraction(along / (lengthSquared + TINY));
  const x = (way[0] = fraction * stepX - offX);
  const y = (way[1] = fraction * stepY - offY);
  const z = (way[2] = fraction * stepZ - offZ);
  return x * x + y * y + z * z;
}

function squaredInMany(
  data: Float64Array,
  at: number,
  dimension: number,
  point: Float64Array,
): number {
  let along = 0;
  let lengthSquared = 0;
  for (let axis = 0, i = at; axis < dimension; axis++, i++) {
    along += (point[axis] - data[i]) * data[i + dimension];
    lengthSquared += data[i + dimension] ** 2;
  }
  const fraction = along <= 0 ? 0 : along >= lengthSquared ? 1 : along / lengthSquared;
  let squared = 0;
  for (let axis = 0, i = at; axis < dimension; axis++, i++)
    squared += (data[i] + fraction * data[i + dimension] - point[axis]) ** 2;
  return squared;
}

function copy(
  from: Float64Array,
  at: number,
  to: Float64Array,
  next: number,
  stride: number,
): void {
  // Unrolled, the usual eight numbers take a third of the time.
  to[next] = from[at];
  to[next + 1] = from[at + 1];
  to[next + 2] = from[at + 2];
  to[next + 3] = from[at + 3];
  to[next + 4] = from[at + 4];
  to[next + 5] = from[at + 5];
  to[next + 6] = from[at + 6];
  to[next + 7] = from[at + 7];
  for (let i = 8; i < stride; i++) to[next + i] = from[at + i];
}

function swap({ data, stride }: Capsules, a: number, b: number): void {
  for (let i = 0; i < stride; i++) {
    const value = data[a + i];
    data[a + i] = data[b + i];
    data[b + i] = value;
  }
}

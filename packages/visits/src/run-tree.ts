import { roundingError } from '@tmtb/geom/internal';
import type { Probe, Side } from './probe.js';
import type { Stretches } from './stretches.js';

/** A ball around a run of legs. */
export interface RunBall {
  /** Embedded. */
  readonly center: Float64Array;
  radius: number;
  /** Whether each fix of the run is joined to the next. */
  isUnbroken: boolean;
}

/** Consecutive legs, in leaves of equal length. Legs are numbered as in the track set. */
export interface Leaves {
  readonly firstLeg: number;
  readonly lastLeg: number;
  /** Writes a ball around the legs of one leaf. */
  enclose(first: number, last: number, into: RunBall): void;
  /** Adds, in order, the stretches of some legs of one leaf that are inside the probe's ball. */
  scan(probe: Probe, first: number, last: number, into: Stretches): void;
}

/**
 * A ball around each run of a track's legs, in a binary tree. Unlike the space's own index it tells
 * when a whole run is inside another ball, so a long visit costs no more than its two ends.
 *
 * Node 1 is the root, and the children of node i are 2i and 2i + 1.
 */
export class RunTree {
  private readonly firstLeg: number;
  /** The node of the first leaf. */
  private readonly firstLeaf: number;
  /** For each node: its centre, its radius, and 1 if its run is unbroken. */
  private readonly balls: Float64Array;
  private readonly stride: number;

  /** @param leafBits A leaf holds 2 to this power legs. */
  constructor(
    private readonly leaves: Leaves,
    private readonly leafBits: number,
    private readonly dimension: number,
  ) {
    const { firstLeg, lastLeg } = leaves;
    const count = ((lastLeg - firstLeg) >> leafBits) + 1;
    this.firstLeg = firstLeg;
    this.firstLeaf = 1 << (32 - Math.clz32(count - 1));
    const [nodes, stride] = [this.firstLeaf + count, (this.stride = dimension + 2)];
    const balls = (this.balls = new Float64Array(nodes * stride).fill(-1));
    const ball = { center: new Float64Array(dimension), radius: 0, isUnbroken: true };
    for (let leaf = 0, at = this.firstLeaf * stride; leaf < count; leaf++) {
      const first = firstLeg + (leaf << leafBits);
      leaves.enclose(first, Math.min(lastLeg, first + (1 << leafBits) - 1), ball);
      for (let axis = 0; axis < dimension; axis++) balls[at++] = ball.center[axis];
      balls[at++] = ball.radius;
      balls[at++] = +ball.isUnbroken;
    }
    for (let node = (nodes - 1) >> 1; node >= 1 && count > 1; node--) this.encloseChildren(node);
  }

  /** Adds, in order, the stretches of these legs that are inside the ball. */
  findInside(probe: Probe, first: number, last: number, into: Stretches): void {
    const { firstLeg, leafBits } = this;
    const height = 32 - Math.clz32(((first - firstLeg) ^ (last - firstLeg)) >> leafBits);
    this.descend(probe, this.leafOf(first) >> height, height, first, last, into);
  }

  /** Where all of the leaf that holds a leg is, if its ball shows that. */
  sideOf(probe: Probe, leg: number): Side {
    return probe.sideOf(this.balls, this.leafOf(leg) * this.stride);
  }

  private leafOf(leg: number): number {
    return this.firstLeaf + ((leg - this.firstLeg) >> this.leafBits);
  }

  private descend(
    probe: Probe,
    node: number,
    height: number,
    first: number,
    last: number,
    into: Stretches,
  ): void {
    const { balls, dimension } = this;
    const at = node * this.stride;
    const side = probe.sideOf(balls, at);
    probe.effort++;
    if (side === 'outside') return;
    if (side === 'inside' && balls[at + dimension + 1] === 1) return into.append(first, 0, last, 1);
    if (height === 0) return this.leaves.scan(probe, first, last, into);
    const middle =
      this.firstLeg + ((((2 * node + 1) << (height - 1)) - this.firstLeaf) << this.leafBits);
    if (first < middle)
      this.descend(probe, 2 * node, height - 1, first, Math.min(last, middle - 1), into);
    if (last >= middle)
      this.descend(probe, 2 * node + 1, height - 1, Math.max(first, middle), last, into);
  }

  /** A node past the last leg keeps its radius of -1. */
  private encloseChildren(node: number): void {
    const { balls, dimension, stride } = this;
    const [at, left] = [node * stride, 2 * node * stride];
    if (balls[left + dimension] < 0) return;
    const hasRight = left + stride < balls.length && balls[left + stride + dimension] >= 0;
    const right = hasRight ? left + stride : left;
    const [leftRadius, rightRadius] = [balls[left + dimension], balls[right + dimension]];
    const apart = this.chordBetween(left, right);
    const share = apart && Math.min(1, Math.max(0, (1 + (rightRadius - leftRadius) / apart) / 2));
    for (let axis = 0; axis < dimension; axis++)
      balls[at + axis] = balls[left + axis] + share * (balls[right + axis] - balls[left + axis]);
    const radius = Math.max(
      this.chordBetween(at, left) + leftRadius,
      this.chordBetween(at, right) + rightRadius,
    );
    balls[at + dimension] = radius + roundingError(radius);
    balls[at + dimension + 1] = balls[left + dimension + 1] * balls[right + dimension + 1];
  }

  private chordBetween(a: number, b: number): number {
    const { balls, dimension } = this;
    let squared = 0;
    for (let axis = 0; axis < dimension; axis++)
      squared += (balls[a + axis] - balls[b + axis]) ** 2;
    return Math.sqrt(squared);
  }
}

import { roundingError } from '@tmtb/geom/internal';

/** A leaf holds 2 to this power legs. */
export const LEAF_BITS = 3;

/**
 * A ball around each run of a track's legs, in a binary tree. Unlike the space's own index it tells
 * when a whole run is inside another ball, so a long visit costs no more than its two ends.
 *
 * Node 1 is the root, and the children of node i are 2i and 2i + 1.
 */
export class RunTree {
  /** The node of the first leaf. */
  readonly firstLeaf: number;
  /** `dimension` numbers for each node. */
  readonly centers: Float64Array;
  readonly radii: Float64Array;
  /** Whether each fix of the run is joined to the next. */
  readonly unbroken: Uint8Array;

  /** @param bulges How far each leg can stray from its chord, or -1 where a fix begins no leg. */
  constructor(
    points: Float64Array,
    private readonly dimension: number,
    bulges: Float64Array,
  ) {
    const leaves = ((bulges.length - 1) >> LEAF_BITS) + 1;
    this.firstLeaf = 2 ** (32 - Math.clz32(leaves - 1));
    const nodes = this.firstLeaf + leaves;
    this.centers = new Float64Array(nodes * dimension);
    this.radii = new Float64Array(nodes).fill(-1);
    this.unbroken = new Uint8Array(nodes);
    for (let leaf = 0; leaf < leaves; leaf++) this.encloseLeaf(leaf, points, bulges);
    for (let node = (nodes - 1) >> 1; node >= 1 && leaves > 1; node--) this.encloseChildren(node);
  }

  private encloseLeaf(leaf: number, points: Float64Array, bulges: Float64Array): void {
    const { centers, dimension } = this;
    const node = this.firstLeaf + leaf;
    const first = leaf << LEAF_BITS;
    const last = Math.min(first + (1 << LEAF_BITS), bulges.length - 1);
    for (let axis = 0; axis < dimension; axis++) {
      centers[node * dimension + axis] =
        (points[first * dimension + axis] + points[last * dimension + axis]) / 2;
    }
    let [radius, bulge, unbroken] = [0, 0, 1];
    for (let fix = first; fix <= last; fix++) {
      radius = Math.max(radius, this.chordFrom(node, points, fix));
      if (fix === first + (1 << LEAF_BITS)) break;
      bulge = Math.max(bulge, bulges[fix]);
      if (bulges[fix] < 0) unbroken = 0;
    }
    this.radii[node] = radius + bulge + roundingError(radius);
    this.unbroken[node] = unbroken;
  }

  /** A node past the end of the track keeps its radius of -1. */
  private encloseChildren(node: number): void {
    const { centers, radii, unbroken, dimension } = this;
    const left = 2 * node;
    if (radii[left] < 0) return;
    const right = left + 1 < radii.length && radii[left + 1] >= 0 ? left + 1 : left;
    const apart = this.chordFrom(left, centers, right);
    const share = apart && Math.min(1, Math.max(0, (1 + (radii[right] - radii[left]) / apart) / 2));
    for (let axis = 0; axis < dimension; axis++) {
      const from = centers[left * dimension + axis];
      centers[node * dimension + axis] = from + share * (centers[right * dimension + axis] - from);
    }
    const radius = Math.max(
      this.chordFrom(node, centers, left) + radii[left],
      this.chordFrom(node, centers, right) + radii[right],
    );
    radii[node] = radius + roundingError(radius);
    unbroken[node] = unbroken[left] & unbroken[right];
  }

  private chordFrom(node: number, points: Float64Array, point: number): number {
    const { centers, dimension } = this;
    let squared = 0;
    for (let axis = 0; axis < dimension; axis++)
      squared += (points[point * dimension + axis] - centers[node * dimension + axis]) ** 2;
    return Math.sqrt(squared);
  }
}

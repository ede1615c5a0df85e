import { RUN_LENGTH, type Runs } from './runs.js';
import type { Point } from './track-set.js';

/** A query against the forest. It may lower `limit` as it learns more. */
export interface RunVisitor {
  point: Point;
  /** Only runs whose box has a squared distance below this are visited. */
  limit: number;
  visit(from: number, to: number): void;
}

/** A tree is first built down to this many segments. Fresh memory costs more than arithmetic. */
const BLOCK_LENGTH = 16 * RUN_LENGTH;
/** A node that belongs to no tree, for boxes that are needed only briefly. */
const SCRATCH = 0;

/**
 * One binary tree of bounding boxes for each track. Consecutive fixes lie close together, so the
 * leaves are runs in the track's own order and nothing is sorted. A tree is built when a query
 * first needs it, and its lowest levels only where a query goes.
 */
export class BoxForest {
  private readonly stride: number;
  private readonly boxes: Float64Array;
  /** Each node's left child, which its right child follows, or 0 while it has none. */
  private readonly children: Uint32Array;
  /** Each track's root, or 0 while it has none. */
  private readonly roots: Uint32Array;
  private nextNode = 1;

  constructor(
    private readonly offsets: Uint32Array,
    private readonly runs: Runs,
  ) {
    this.stride = 2 * runs.embedding.dimension;
    this.roots = new Uint32Array(offsets.length - 1);
    let nodes = 1;
    for (let track = 0; track < this.roots.length; track++) {
      const fixes = offsets[track + 1] - offsets[track];
      if (fixes > RUN_LENGTH) nodes += 2 * Math.ceil(fixes / RUN_LENGTH);
    }
    // Room for every tree in full. Pages that are never written take no memory.
    this.boxes = new Float64Array(nodes * this.stride);
    this.children = new Uint32Array(nodes);
  }

  /** Visits the runs of a track that are within the visitor's limit, nearer boxes first. */
  query(track: number, visitor: RunVisitor): void {
    const from = this.offsets[track];
    const to = this.offsets[track + 1];
    if (to - from <= RUN_LENGTH) visitor.visit(from, to);
    else this.descend(this.rootOf(track), from, to, visitor);
  }

  hasTree(track: number): boolean {
    return this.roots[track] > 0;
  }

  /** The distance from `point` to the farthest corner of the box around a track. */
  spreadOf(track: number, point: Point): number {
    const at = this.rootOf(track) * this.stride;
    let squared = 0;
    for (let axis = 0; axis < point.length; axis++) {
      const i = at + 2 * axis;
      squared += Math.max(point[axis] - this.boxes[i], this.boxes[i + 1] - point[axis]) ** 2;
    }
    return Math.sqrt(squared);
  }

  private rootOf(track: number): number {
    if (this.roots[track] > 0) return this.roots[track];
    const from = this.offsets[track];
    const to = this.offsets[track + 1];
    const root = to - from > RUN_LENGTH ? this.nextNode++ : SCRATCH;
    this.build(root, from, to, to - from > BLOCK_LENGTH ? BLOCK_LENGTH : RUN_LENGTH);
    return (this.roots[track] = root);
  }

  private build(node: number, from: number, to: number, leafLength: number): void {
    if (to - from <= leafLength) return this.runs.bound(from, to, this.boxes, node * this.stride);
    const middle = middleOf(from, to);
    const left = (this.children[node] = this.nextNode);
    this.nextNode += 2;
    this.build(left, from, middle, leafLength);
    this.build(left + 1, middle, to, leafLength);
    this.unite(node, left, left + 1);
  }

  private unite(node: number, a: number, b: number): void {
    const { boxes, stride } = this;
    for (let i = 0; i < stride; i += 2) {
      boxes[node * stride + i] = Math.min(boxes[a * stride + i], boxes[b * stride + i]);
      boxes[node * stride + i + 1] = Math.max(boxes[a * stride + i + 1], boxes[b * stride + i + 1]);
    }
  }

  private descend(node: number, from: number, to: number, visitor: RunVisitor): void {
    if (to - from <= RUN_LENGTH) return visitor.visit(from, to);
    if (this.children[node] === 0) this.build(node, from, to, RUN_LENGTH);
    const middle = middleOf(from, to);
    const left = this.children[node];
    const toLeft = this.squaredDistance(left, visitor.point);
    const toRight = this.squaredDistance(left + 1, visitor.point);
    if (toLeft <= toRight) {
      if (toLeft < visitor.limit) this.descend(left, from, middle, visitor);
      if (toRight < visitor.limit) this.descend(left + 1, middle, to, visitor);
    } else {
      if (toRight < visitor.limit) this.descend(left + 1, middle, to, visitor);
      if (toLeft < visitor.limit) this.descend(left, from, middle, visitor);
    }
  }

  private squaredDistance(node: number, point: Point): number {
    const { boxes } = this;
    let squared = 0;
    for (let axis = 0, i = node * this.stride; axis < point.length; axis++, i += 2) {
      const below = boxes[i] - point[axis];
      const above = point[axis] - boxes[i + 1];
      if (below > 0) squared += below * below;
      else if (above > 0) squared += above * above;
    }
    return squared;
  }
}

/** Splits between two runs, as evenly as that allows. */
function middleOf(from: number, to: number): number {
  return from + (((to - from + RUN_LENGTH - 1) / RUN_LENGTH) >>> 1) * RUN_LENGTH;
}

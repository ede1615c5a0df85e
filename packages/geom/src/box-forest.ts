import { RUN_LENGTH, type Runs } from './runs.js';
import type { Point } from './track-set.js';

/** A query against the forest. It may lower `limit` as it learns more. */
export interface RunVisitor {
  point: Point;
  /** Only runs whose box has a squared distance below this are visited. */
  limit: number;
  visit(from: number, to: number): void;
}

/**
 * One binary tree of bounding boxes for each track, built when first needed. Consecutive fixes
 * lie close together, so the leaves are runs in the track's own order and nothing is sorted.
 *
 * Nodes are stored in preorder: a tree over n runs has 2n - 1, which locates every child.
 */
export class BoxForest {
  private readonly stride: number;
  private readonly boxes: Float64Array;
  /** Each track's root node, or 0 while it has no tree. */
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
      if (fixes > RUN_LENGTH) nodes += nodeCount(fixes);
    }
    // Pages that no tree is written to are never backed by memory.
    this.boxes = new Float64Array(nodes * this.stride);
  }

  /** Visits the runs of a track that are within the visitor's limit, nearer boxes first. */
  query(track: number, visitor: RunVisitor): void {
    const from = this.offsets[track];
    const to = this.offsets[track + 1];
    if (to - from <= RUN_LENGTH) visitor.visit(from, to);
    else this.descend(this.rootOf(track), from, to, visitor);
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
    if (to - from > RUN_LENGTH) {
      this.roots[track] = this.nextNode;
      this.nextNode += nodeCount(to - from);
    }
    // A track of a single run keeps no tree, and borrows node 0.
    this.build(this.roots[track], from, to);
    return this.roots[track];
  }

  private build(node: number, from: number, to: number): void {
    const { boxes, stride } = this;
    if (to - from <= RUN_LENGTH) return this.runs.bound(from, to, boxes, node * stride);
    const middle = middleOf(from, to);
    const right = node + 1 + nodeCount(middle - from);
    this.build(node + 1, from, middle);
    this.build(right, middle, to);
    for (let i = 0; i < stride; i += 2) {
      const a = (node + 1) * stride + i;
      const b = right * stride + i;
      boxes[node * stride + i] = Math.min(boxes[a], boxes[b]);
      boxes[node * stride + i + 1] = Math.max(boxes[a + 1], boxes[b + 1]);
    }
  }

  private descend(node: number, from: number, to: number, visitor: RunVisitor): void {
    if (to - from <= RUN_LENGTH) return visitor.visit(from, to);
    const middle = middleOf(from, to);
    const right = node + 1 + nodeCount(middle - from);
    const toLeft = this.squaredDistance(node + 1, visitor.point);
    const toRight = this.squaredDistance(right, visitor.point);
    if (toLeft <= toRight) {
      if (toLeft < visitor.limit) this.descend(node + 1, from, middle, visitor);
      if (toRight < visitor.limit) this.descend(right, middle, to, visitor);
    } else {
      if (toRight < visitor.limit) this.descend(right, middle, to, visitor);
      if (toLeft < visitor.limit) this.descend(node + 1, from, middle, visitor);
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

function runCount(fixes: number): number {
  return ((fixes + RUN_LENGTH - 1) / RUN_LENGTH) | 0;
}

function nodeCount(fixes: number): number {
  return 2 * runCount(fixes) - 1;
}

function middleOf(from: number, to: number): number {
  return from + (runCount(to - from) >> 1) * RUN_LENGTH;
}

import { Capsules } from './capsules.js';
import { RUN_LENGTH, type Runs } from './runs.js';
import type { Point } from './track-set.js';

/** A query against the forest. It may lower `limit` as it learns more. */
export interface RunVisitor {
  point: Point;
  /** Only runs whose box has a squared distance below this are visited. */
  limit: number;
  visit(from: number, to: number): void;
  /** May rule out a box that is within the limit, given its squared distance. */
  ignores?(boxes: Float64Array, at: number, squared: number): boolean;
}

/** A tree is first built down to this many segments. Fresh memory costs more than arithmetic. */
const BLOCK_LENGTH = 16 * RUN_LENGTH;
/** A longer run is seldom straight, and dear to measure. */
const LONGEST_SPINE = 64 * RUN_LENGTH;
/** A node that belongs to no tree, for boxes that are needed only briefly. */
const SCRATCH = 0;

/** A node's first segment, and the one after its last. */
const FROM = 0;
const TO = 1;
/** Its left child, which its right child follows, or 0 while it has none. */
const LEFT = 2;
/** One more than the place of its capsule, or 0 while it has none. */
const PLACE = 3;
const FIELDS = 4;

/**
 * One binary tree of bounding boxes for each track. Consecutive fixes lie close together, so the
 * leaves are runs in the track's own order and nothing is sorted. A tree is built when a query
 * first needs it, and its lowest levels only where a query goes.
 */
export class BoxForest {
  private readonly stride: number;
  private readonly boxes: Float64Array;
  /** Each node's `FIELDS`, side by side, since a walk over a large input mostly waits for memory. */
  private readonly nodes: Uint32Array;
  private readonly middle: Float64Array;
  /** The capsules of the shorter runs that have needed one. */
  private readonly capsules: Capsules;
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
    this.nodes = new Uint32Array(FIELDS * nodes);
    this.capsules = new Capsules(Math.max(3, runs.embedding.dimension));
    this.middle = new Float64Array(runs.embedding.dimension);
  }

  /** Visits the runs of a track that are within the visitor's limit, nearer boxes first. */
  query(track: number, visitor: RunVisitor): void {
    const from = this.offsets[track];
    const to = this.offsets[track + 1];
    if (to - from <= RUN_LENGTH) visitor.visit(from, to);
    else this.descend(this.rootOf(track), visitor);
  }

  outline(track: number, into: Capsules): void {
    const from = this.offsets[track];
    const to = this.offsets[track + 1];
    if (to - from <= RUN_LENGTH) this.runs.outline(from, to, into);
    else this.enclose(this.rootOf(track), into);
  }

  /** Adds a capsule for each child of a node, or for each segment of a leaf. */
  open(node: number, into: Capsules): void {
    const left = this.leftOf(node);
    if (left === 0)
      return this.runs.outline(
        this.nodes[FIELDS * node + FROM],
        this.nodes[FIELDS * node + TO],
        into,
      );
    this.enclose(left, into);
    this.enclose(left + 1, into);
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
    this.nodes[FIELDS * node + FROM] = from;
    this.nodes[FIELDS * node + TO] = to;
    if (to - from <= leafLength) return this.runs.bound(from, to, this.boxes, node * this.stride);
    const left = this.branch(node, leafLength);
    this.unite(node, left, left + 1);
  }

  /** Builds a node's children, and returns the left one. */
  private branch(node: number, leafLength: number): number {
    const from = this.nodes[FIELDS * node + FROM];
    const to = this.nodes[FIELDS * node + TO];
    const middle = middleOf(from, to);
    const left = (this.nodes[FIELDS * node + LEFT] = this.nextNode);
    this.nextNode += 2;
    this.build(left, from, middle, leafLength);
    this.build(left + 1, middle, to, leafLength);
    return left;
  }

  private unite(node: number, a: number, b: number): void {
    const { boxes, stride } = this;
    for (let i = 0; i < stride; i += 2) {
      boxes[node * stride + i] = Math.min(boxes[a * stride + i], boxes[b * stride + i]);
      boxes[node * stride + i + 1] = Math.max(boxes[a * stride + i + 1], boxes[b * stride + i + 1]);
    }
  }

  /** A node's left child, or 0 for a leaf. Its own box stays, so that no capsule depends on earlier queries. */
  private leftOf(node: number): number {
    const { nodes } = this;
    const at = FIELDS * node;
    if (nodes[at + LEFT] === 0 && nodes[at + TO] - nodes[at + FROM] > RUN_LENGTH)
      this.branch(node, RUN_LENGTH);
    return nodes[at + LEFT];
  }

  /** Adds the ball around a node's box, unless that is empty. Along a street, its spine is far thinner. */
  private enclose(node: number, into: Capsules): void {
    const { boxes, middle, nodes, capsules } = this;
    const place = nodes[FIELDS * node + PLACE];
    if (place > 0) return into.pushFrom(capsules, (place - 1) * capsules.stride);
    let squared = 0;
    for (let axis = 0, i = node * this.stride; axis < middle.length; axis++, i += 2) {
      if (boxes[i] > boxes[i + 1]) return;
      middle[axis] = (boxes[i] + boxes[i + 1]) / 2;
      squared += (boxes[i + 1] - middle[axis]) ** 2;
    }
    const radius = Math.sqrt(squared);
    const from = nodes[FIELDS * node + FROM];
    const to = nodes[FIELDS * node + TO];
    if (to - from > LONGEST_SPINE) return into.push(middle, middle.length, 0, 0, radius, -node);
    if (!this.runs.spine(from, to, radius, -node, capsules))
      capsules.push(middle, middle.length, 0, 0, radius, -node);
    nodes[FIELDS * node + PLACE] = capsules.end / capsules.stride;
    into.pushFrom(capsules, capsules.end - capsules.stride);
  }

  private descend(node: number, visitor: RunVisitor): void {
    const left = this.leftOf(node);
    if (left === 0)
      return visitor.visit(this.nodes[FIELDS * node + FROM], this.nodes[FIELDS * node + TO]);
    const toLeft = this.squaredDistance(left, visitor.point);
    const toRight = this.squaredDistance(left + 1, visitor.point);
    if (toLeft <= toRight) {
      if (this.matters(left, toLeft, visitor)) this.descend(left, visitor);
      if (this.matters(left + 1, toRight, visitor)) this.descend(left + 1, visitor);
    } else {
      if (this.matters(left + 1, toRight, visitor)) this.descend(left + 1, visitor);
      if (this.matters(left, toLeft, visitor)) this.descend(left, visitor);
    }
  }

  private matters(node: number, squared: number, visitor: RunVisitor): boolean {
    return squared < visitor.limit && !visitor.ignores?.(this.boxes, node * this.stride, squared);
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

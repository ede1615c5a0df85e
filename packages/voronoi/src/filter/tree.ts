import { roundingError } from '@tmtb/geom/internal';
import type { Segment, Track } from '../feature.js';

/**
 * For each track, a binary tree of discs around runs of its segments. The first nodes are the
 * segments themselves.
 */
export class Tree {
  readonly segments: readonly Segment[];
  /** For each track. */
  readonly roots: readonly number[];
  /** For each node: its track, its two children, and its disc as x, y and radius. */
  readonly tracks: Int32Array;
  readonly children: Int32Array;
  readonly discs: Float64Array;
  private size: number;

  constructor(tracks: readonly Track[]) {
    this.segments = tracks.flatMap(({ segments }) => segments);
    this.size = this.segments.length;
    this.tracks = new Int32Array(2 * this.size);
    this.children = new Int32Array(4 * this.size);
    this.discs = new Float64Array(6 * this.size);
    let start = 0;
    this.roots = tracks.map(({ segments }) => this.build(start, (start += segments.length)));
  }

  private build(start: number, end: number): number {
    const node = end - start === 1 ? start : this.size++;
    const places = this.segments
      .slice(start, end)
      .flatMap(({ first, last }) => [first.place, last.place]);
    let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
    for (const { x, y } of places) {
      left = Math.min(left, x);
      bottom = Math.min(bottom, y);
      right = Math.max(right, x);
      top = Math.max(top, y);
    }
    const [x, y] = [(left + right) / 2, (bottom + top) / 2];
    let squared = 0;
    for (const place of places)
      squared = Math.max(squared, (place.x - x) ** 2 + (place.y - y) ** 2);
    const radius = Math.sqrt(squared);
    this.discs.set([x, y, radius + roundingError(radius)], 3 * node);
    this.tracks[node] = this.segments[start].first.track;
    if (end - start > 1) {
      const middle = (start + end) >> 1;
      this.children.set([this.build(start, middle), this.build(middle, end)], 2 * node);
    }
    return node;
  }
}

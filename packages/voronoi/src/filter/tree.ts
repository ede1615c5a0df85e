import { boundsOf, roundingError } from '@tmtb/geom/internal';
import type { Segment, Track } from '../feature.js';

/** A run is not divided if its segments average this share of its width, since its halves would be as wide. */
const TANGLED = 1 / 5;

/**
 * For each track, a binary tree of discs around runs of its segments. The first nodes are the
 * segments themselves.
 */
export class Tree {
  readonly segments: readonly Segment[];
  /** For each track: its first segment, with one more for the end, and its root. */
  readonly starts: number[] = [0];
  readonly roots: readonly number[];
  /** For each segment: x and y of its two fixes, which are slow to read from so many objects. */
  readonly ends: Float64Array;
  /** For each segment: a unit normal and its offset from the origin. They are NaN for a lone fix. */
  readonly lines: Float64Array;
  /** For each segment: the first one, in any track, that joins the same two places. */
  readonly originals: Int32Array;
  /** For each node: its track, and its disc as x, y and radius. */
  readonly tracks: Int32Array;
  readonly discs: Float64Array;
  /** For each run: its two halves, or if it is not divided, its first and last segments. */
  readonly children: Int32Array;
  readonly isDivided: Uint8Array;
  private size: number;

  constructor(tracks: readonly Track[]) {
    this.segments = tracks.flatMap(({ segments }) => segments);
    this.size = this.segments.length;
    this.ends = new Float64Array(4 * this.size);
    this.lines = new Float64Array(3 * this.size);
    this.originals = new Int32Array(this.size);
    this.tracks = new Int32Array(2 * this.size);
    this.discs = new Float64Array(6 * this.size);
    this.children = new Int32Array(4 * this.size);
    this.isDivided = new Uint8Array(2 * this.size);
    const byPlaces = new Map<string, number>();
    this.segments.forEach(({ first: { place: from }, last: { place: to } }, segment) => {
      const length = Math.hypot(to.x - from.x, to.y - from.y);
      const [x, y] = [(from.y - to.y) / length, (to.x - from.x) / length];
      this.ends.set([from.x, from.y, to.x, to.y], 4 * segment);
      this.lines.set([x, y, x * from.x + y * from.y], 3 * segment);
      const key = `${Math.min(from.id, to.id)} ${Math.max(from.id, to.id)}`;
      this.originals[segment] = byPlaces.get(key) ?? segment;
      byPlaces.set(key, this.originals[segment]);
      this.enclose(segment, segment, segment + 1);
    });
    const { starts } = this;
    tracks.forEach(({ segments }, track) => starts.push(starts[track] + segments.length));
    this.roots = tracks.map((_, track) => this.build(starts[track], starts[track + 1]));
  }

  private build(start: number, end: number): number {
    if (end - start === 1) return start;
    const node = this.size++;
    this.enclose(node, start, end);
    let radii = 0;
    for (let segment = start; segment < end; segment++) radii += this.discs[3 * segment + 2];
    if (radii >= TANGLED * (end - start) * this.discs[3 * node + 2]) {
      this.children.set([start, end - 1], 2 * node);
    } else {
      const middle = (start + end) >> 1;
      this.children.set([this.build(start, middle), this.build(middle, end)], 2 * node);
      this.isDivided[node] = 1;
    }
    return node;
  }

  private enclose(node: number, start: number, end: number): void {
    const ends = this.ends.subarray(4 * start, 4 * end);
    const [left, bottom, right, top] = boundsOf(ends);
    const [x, y] = [(left + right) / 2, (bottom + top) / 2];
    let squared = 0;
    for (let at = 0; at < ends.length; at += 2) {
      squared = Math.max(squared, (ends[at] - x) ** 2 + (ends[at + 1] - y) ** 2);
    }
    const radius = Math.sqrt(squared);
    this.discs.set([x, y, radius + roundingError(radius)], 3 * node);
    this.tracks[node] = this.segments[start].first.track;
  }
}

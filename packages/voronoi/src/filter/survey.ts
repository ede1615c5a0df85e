import type { Frame } from '../frame.js';
import { DOUBT, type Gauge } from './gauge.js';
import type { Tree } from './tree.js';

/** The nodes of the tree that can matter in a window. Those of one track are together. */
export interface Candidates {
  readonly own: readonly number[];
  readonly others: readonly number[];
}

/** Proves in doubles that segments cannot matter in a window. Every doubt keeps a segment in. */
export class Survey {
  /** Where among the others was the track that last showed a window to hold no region. */
  objector = 0;
  private frame!: Frame;
  private gauge!: Gauge;
  /** For each segment: its ends in the frame, the frame's number, and the line below its level. */
  private readonly ends: Float64Array;
  private readonly stamps: Uint32Array;
  private readonly lows: Float64Array;
  private stamp = 0;
  /** The best lines so far above the level of the current track, and above that of the frame's own. */
  private readonly highs = new Float64Array(4);
  /** For each track: lines below and above its level. */
  private readonly levels: Float64Array;

  constructor(private readonly tree: Tree) {
    const { length } = tree.segments;
    this.ends = new Float64Array(4 * length);
    this.stamps = new Uint32Array(length);
    this.lows = new Float64Array(2 * length);
    this.levels = new Float64Array(4 * tree.roots.length);
  }

  enter(frame: Frame, gauge: Gauge): void {
    this.frame = frame;
    this.gauge = gauge;
    this.stamp++;
  }

  /** The segments that are left of some candidates. Nothing, if no earlier track can have a border. */
  narrow({ own, others }: Candidates, from: number, to: number): Candidates | undefined {
    const { tree, highs, levels } = this;
    const self = this.frame.feature.track;
    this.gauge.aim(from, to);
    highs[2] = highs[3] = Infinity;
    const keptOwn: number[] = [];
    this.gather(own, 0, own.length, keptOwn);
    highs[2] = highs[0];
    highs[3] = highs[1];

    const kept: number[] = [];
    let farthest = -1;
    for (let start = 0, end = 0; start < others.length; start = end) {
      const track = tree.tracks[others[start]];
      while (end < others.length && tree.tracks[others[end]] === track) end++;
      if (track === self) continue;
      const before = kept.length;
      this.gather(others, start, end, kept);
      if (kept.length === before) {
        this.objector = start;
        return undefined;
      }
      const at = 4 * track;
      if (farthest < 0 || levels[at] + levels[at + 1] > levels[farthest] + levels[farthest + 1]) {
        farthest = at;
      }
    }

    const contenders = kept.filter((segment) => {
      const at = 4 * tree.tracks[segment];
      return !(levels[at + 2] < levels[farthest] && levels[at + 3] < levels[farthest + 1]);
    });
    const hasEarlier = contenders.some((segment) => tree.tracks[segment] < self);
    return hasEarlier ? { own: keptOwn, others: contenders } : undefined;
  }

  /** Keeps the segments of one track that may be its nearest, and notes the track's level. */
  private gather(nodes: readonly number[], start: number, end: number, kept: number[]): void {
    const { highs, lows, levels } = this;
    highs[0] = highs[1] = Infinity;
    let count = kept.length;
    for (let i = start; i < end; i++) this.visit(nodes[i], kept);

    let first = Infinity;
    let second = Infinity;
    for (let i = count; i < kept.length; i++) {
      const segment = kept[i];
      if (lows[2 * segment] > highs[0] && lows[2 * segment + 1] > highs[1]) continue;
      first = Math.min(first, lows[2 * segment]);
      second = Math.min(second, lows[2 * segment + 1]);
      kept[count++] = segment;
    }
    while (kept.length > count) kept.pop();
    const at = 4 * this.tree.tracks[nodes[start]];
    levels[at] = first;
    levels[at + 1] = second;
    levels[at + 2] = highs[0];
    levels[at + 3] = highs[1];
  }

  private visit(node: number, kept: number[]): void {
    const { tree, gauge, highs, lows } = this;
    const { line } = gauge;
    if (node < tree.segments.length) {
      if (this.stamps[node] !== this.stamp) this.place(node);
      gauge.belowSegment(this.ends, 4 * node);
      if (this.isOutOfReach()) return;
      kept.push(node);
      lows[2 * node] = line[0];
      lows[2 * node + 1] = line[1];
      gauge.aboveSegment(this.ends, 4 * node);
      if (line[0] + line[1] < highs[0] + highs[1]) {
        highs[0] = line[0];
        highs[1] = line[1];
      }
      return;
    }

    const { discs, children } = tree;
    const { origin, stepX, stepY, facing } = this.frame;
    const dx = discs[3 * node] - origin.x;
    const dy = discs[3 * node + 1] - origin.y;
    const radius = discs[3 * node + 2] * Math.sqrt(stepX * stepX + stepY * stepY);
    const blur = 16 * DOUBT * (Math.abs(dx) + Math.abs(dy) + radius);
    gauge.belowDisc(stepX * dx + stepY * dy, facing * (stepX * dy - stepY * dx), radius + blur);
    if (this.isOutOfReach()) return;
    // The nearer child first, since its bound may rule out the other.
    const first = children[2 * node];
    const second = children[2 * node + 1];
    const isFirstNearer = this.gapTo(first) <= this.gapTo(second);
    this.visit(isFirstNearer ? first : second, kept);
    this.visit(isFirstNearer ? second : first, kept);
  }

  /** Whether what was last read is met only after its own track, after the frame's, or never. */
  private isOutOfReach(): boolean {
    const { highs } = this;
    const { line, horizon } = this.gauge;
    const first = line[0];
    const second = line[1];
    return (
      (first > highs[0] && second > highs[1]) ||
      (first > highs[2] && second > highs[3]) ||
      (first >= horizon && second >= horizon)
    );
  }

  private gapTo(node: number): number {
    const { discs } = this.tree;
    const { x, y } = this.frame.origin;
    return (discs[3 * node] - x) ** 2 + (discs[3 * node + 1] - y) ** 2;
  }

  /** Notes a segment's ends in the frame, the lower first. */
  private place(segment: number): void {
    const { first, last } = this.tree.segments[segment];
    const { ends, frame } = this;
    this.stamps[segment] = this.stamp;
    const firstY = frame.yOf(first.place);
    const lastY = frame.yOf(last.place);
    const flip = firstY > lastY ? 2 : 0;
    ends[4 * segment + flip] = frame.xOf(first.place);
    ends[4 * segment + flip + 1] = firstY;
    ends[4 * segment + 2 - flip] = frame.xOf(last.place);
    ends[4 * segment + 3 - flip] = lastY;
  }
}

import type { Frame } from '../frame.js';
import { DOUBT, type Gauge } from './gauge.js';
import { Hull } from './hull.js';
import type { Tree } from './tree.js';

/** The nodes of the tree that can matter in a window. Those of one track are together. */
export interface Candidates {
  readonly own: readonly number[];
  readonly others: readonly number[];
}

/** Proves in doubles that segments cannot matter in a window. Every doubt keeps a segment in. */
export class Survey {
  private frame!: Frame;
  private gauge!: Gauge;
  private readonly hull = new Hull();
  /** For each segment: its ends in the frame, the frame's number, and the line below its level. */
  private readonly ends: Float64Array;
  private readonly stamps: Uint32Array;
  private readonly lows: Float64Array;
  private stamp = 0;
  /** The frame's track. */
  private self = -1;
  /** Marks that track's segments with its number, by their originals. */
  private readonly holders: Int32Array;
  /** The best lines so far above the level of the current track, and above that of the frame's own. */
  private readonly highs = new Float64Array(4);
  /** For each track: lines below and above its level. */
  private readonly levels: Float64Array;

  constructor(private readonly tree: Tree) {
    const { length } = tree.segments;
    this.ends = new Float64Array(4 * length);
    this.stamps = new Uint32Array(length);
    this.holders = new Int32Array(length).fill(-1);
    this.lows = new Float64Array(2 * length);
    this.levels = new Float64Array(4 * tree.roots.length);
  }

  enter(frame: Frame, gauge: Gauge): void {
    this.frame = frame;
    this.gauge = gauge;
    this.stamp++;
    if (frame.feature.track === this.self) return;
    const { tree, holders } = this;
    const self = (this.self = frame.feature.track);
    for (let segment = tree.starts[self]; segment < tree.starts[self + 1]; segment++) {
      holders[tree.originals[segment]] = self;
    }
  }

  /** The segments that are left of some candidates. Nothing, if no earlier track can have a border. */
  narrow({ own, others }: Candidates, from: number, to: number): Candidates | undefined {
    const keptOwn = this.aim(own, from, to);
    const contenders = this.contendersAmong(others);
    return contenders && { own: keptOwn, others: contenders };
  }

  /** Turns to a window. Returns what is left of the candidates of the frame's own track. */
  aim(own: readonly number[], from: number, to: number): number[] {
    const { highs, gauge } = this;
    gauge.aim(from, to);
    highs[2] = highs[3] = Infinity;
    const kept: number[] = [];
    this.gather(own, 0, own.length, kept);
    highs[2] = highs[0];
    highs[3] = highs[1];
    highs[0] = highs[1] = Infinity;
    this.fitHull();
    return kept;
  }

  /** Whether a node is another track's, and every disc of that window meets its own track first. */
  isTooFar(node: number): boolean {
    const { tree, hull } = this;
    if (tree.tracks[node] === this.self) return false;
    if (node < tree.segments.length) return !this.reachesSegment(node);
    if (!this.reachesRun(node)) return true;
    const first = tree.children[2 * node];
    const second = tree.children[2 * node + 1];
    if (tree.isDivided[node]) return this.isTooFar(first) && this.isTooFar(second);
    for (let at = first; (at = hull.nextMet(tree.lines, at, second + 1)) <= second; at++) {
      if (this.reachesSegment(at)) return false;
    }
    return true;
  }

  /** What is left of the other tracks' candidates in that window. */
  contendersAmong(others: readonly number[]): number[] | undefined {
    const { tree, levels, self } = this;
    const kept: number[] = [];
    let farthest = -1;
    for (let start = 0, end = 0; start < others.length; start = end) {
      const track = tree.tracks[others[start]];
      while (end < others.length && tree.tracks[others[end]] === track) end++;
      if (track === self) continue;
      const before = kept.length;
      this.gather(others, start, end, kept);
      if (kept.length === before) return undefined;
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
    return hasEarlier ? contenders : undefined;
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
    const { tree, hull } = this;
    if (node < tree.segments.length) return void this.visitSegment(node, kept);

    if (!this.reachesRun(node)) return;
    const first = tree.children[2 * node];
    const second = tree.children[2 * node + 1];
    if (!tree.isDivided[node]) {
      this.fitHull();
      for (let at = first; (at = hull.nextMet(tree.lines, at, second + 1)) <= second; at++) {
        if (this.visitSegment(at, kept)) this.fitHull();
      }
      return;
    }
    // The nearer child first, since its bound may rule out the other.
    const isFirstNearer = this.gapTo(first) <= this.gapTo(second);
    this.visit(isFirstNearer ? first : second, kept);
    this.visit(isFirstNearer ? second : first, kept);
  }

  /** Returns whether the segment gave the best line so far above its track. */
  private visitSegment(segment: number, kept: number[]): boolean {
    const { gauge, highs, lows } = this;
    const { line } = gauge;
    if (!this.reachesSegment(segment)) return false;
    kept.push(segment);
    lows[2 * segment] = line[0];
    lows[2 * segment + 1] = line[1];
    gauge.aboveSegment(this.ends, 4 * segment);
    if (!(line[0] + line[1] < highs[0] + highs[1])) return false;
    highs[0] = line[0];
    highs[1] = line[1];
    return true;
  }

  /** To the lower of the lines above the current track and above the frame's own. */
  private fitHull(): void {
    const { highs } = this;
    const at = highs[0] + highs[1] < highs[2] + highs[3] ? 0 : 2;
    this.hull.fit(this.frame, this.gauge, highs[at], highs[at + 1]);
  }

  private reachesRun(node: number): boolean {
    const { discs } = this.tree;
    const { origin, stepX, stepY, facing } = this.frame;
    const dx = discs[3 * node] - origin.x;
    const dy = discs[3 * node + 1] - origin.y;
    const radius = discs[3 * node + 2] * Math.sqrt(stepX * stepX + stepY * stepY);
    const blur = 16 * DOUBT * (Math.abs(dx) + Math.abs(dy) + radius);
    this.gauge.belowDisc(
      stepX * dx + stepY * dy,
      facing * (stepX * dy - stepY * dx),
      radius + blur,
    );
    return !this.isOutOfReach();
  }

  private reachesSegment(segment: number): boolean {
    if (this.stamps[segment] !== this.stamp) this.place(segment);
    const { tree, gauge, self } = this;
    gauge.belowSegment(this.ends, 4 * segment);
    if (this.isOutOfReach()) return false;
    // A copy of one of the frame's own segments is not met before it. It matters only if it ties.
    const isCopy = this.holders[tree.originals[segment]] === self && tree.tracks[segment] !== self;
    return !(isCopy && gauge.line[0] + gauge.line[1] > -Infinity);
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
    const { ends, frame, tree } = this;
    const first = { x: tree.ends[4 * segment], y: tree.ends[4 * segment + 1] };
    const last = { x: tree.ends[4 * segment + 2], y: tree.ends[4 * segment + 3] };
    this.stamps[segment] = this.stamp;
    const firstY = frame.yOf(first);
    const lastY = frame.yOf(last);
    const flip = firstY > lastY ? 2 : 0;
    ends[4 * segment + flip] = frame.xOf(first);
    ends[4 * segment + flip + 1] = firstY;
    ends[4 * segment + 2 - flip] = frame.xOf(last);
    ends[4 * segment + 3 - flip] = lastY;
  }
}

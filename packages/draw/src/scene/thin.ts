import type { Point } from '@tmtb/geom';
import type { Focus } from './focus.js';
import { gapBetween } from './geometry.js';
import type { Line } from './scene.js';

/** Lines that belong together, such as the parts of a track. */
export interface Bundle {
  readonly lines: readonly Line[];
  /** The segments nearest to each of these are kept as they are: at least one. */
  readonly anchors: readonly Point[];
}

export interface Thinned {
  readonly bundles: Line[][];
  /** Where every point was kept. */
  readonly whole: 'everywhere' | 'near the sites' | 'near the anchors';
}

/** The share of the budget that the ends of lines may take. */
const ENDS_SHARE = 0.25;
/** Douglas-Peucker is quadratic at worst, so it works on stretches of at most this many points. */
const STRETCH = 2048;

/**
 * Keeps every point near the sites or, if those exceed `budget`, up to that many around the anchors.
 * Then about `budget` more: those that Douglas-Peucker finds to stray most for their distance from
 * the sites.
 */
export function thin(bundles: readonly Bundle[], focus: Focus, budget: number): Thinned {
  const lines = bundles.flatMap((bundle) => bundle.lines);
  const total = pointCount(lines);
  if (total <= budget) {
    return {
      bundles: bundles.map((bundle) => bundle.lines.map((line) => focus.round(line))),
      whole: 'everywhere',
    };
  }

  const ranks = new Float32Array(total);
  forEachSegment(lines, (line, from, to, start) => {
    if (focus.isNear(line, from, to)) ranks[start + from] = ranks[start + to] = Infinity;
  });
  const nearFits = countPinned(ranks) <= budget;
  if (!nearFits) ranks.fill(0);
  const anchorCount = bundles.reduce((sum, { anchors }) => sum + anchors.length, 0);
  // Each segment may pin two points.
  const segmentsEach = nearFits ? 0 : Math.floor(budget / (2 * anchorCount));
  let pinned = 0;
  const lineStep = Math.ceil((2 * lines.length) / (ENDS_SHARE * budget));
  let start = 0;
  const starts = bundles.map((bundle) => {
    const first = start;
    const all = ranks.subarray(first, first + pointCount(bundle.lines));
    for (const anchor of bundle.anchors) pinNearest(bundle.lines, anchor, segmentsEach, all);
    pinned += countPinned(all);
    bundle.lines.forEach((line, i) => {
      const own = ranks.subarray(start, (start += line.length / 2));
      // Where there are too many lines to draw even their ends, a sample stands for them.
      if (i % lineStep === 0 || own.includes(Infinity)) rank(line, focus, own);
    });
    return first;
  });

  const dropped = total - budget - Math.min(pinned, budget);
  const cut = dropped > 0 ? Math.min(ranks.toSorted()[dropped - 1], Number.MAX_VALUE) : 0;
  return {
    bundles: bundles.map((bundle, i) =>
      keepAbove(cut, bundle.lines, ranks.subarray(starts[i]), focus),
    ),
    whole: nearFits ? 'near the sites' : 'near the anchors',
  };
}

function pointCount(lines: readonly Line[]): number {
  return lines.reduce((sum, line) => sum + line.length / 2, 0);
}

function countPinned(ranks: Float32Array): number {
  return ranks.reduce((count, rank) => count + Number(rank === Infinity), 0);
}

/** `start` is how many points come before the line. A line of one point is a segment too. */
function forEachSegment(
  lines: readonly Line[],
  visit: (line: Line, from: number, to: number, start: number) => void,
): void {
  let start = 0;
  for (const line of lines) {
    const last = line.length / 2 - 1;
    for (let from = 0; from < Math.max(1, last); from++)
      visit(line, from, Math.min(from + 1, last), start);
    start += last + 1;
  }
}

/** Pins the `most` segments that are nearest to a point, and always the nearest one. */
function pinNearest(
  lines: readonly Line[],
  [x, y]: Point,
  most: number,
  ranks: Float32Array,
): void {
  // By the point that a segment starts from.
  const gaps = new Float64Array(ranks.length).fill(Infinity);
  const isAlone = new Uint8Array(ranks.length);
  let nearest = 0;
  forEachSegment(lines, (line, from, to, start) => {
    isAlone[start + from] = Number(from === to);
    gaps[start + from] = gapBetween(line, from, to, x, y);
    if (gaps[start + from] < gaps[nearest]) nearest = start + from;
  });
  const reach = most > 0 ? (gaps.toSorted().at(most) ?? Infinity) : 0;
  gaps.forEach((gap, from) => {
    if (gap < reach || from === nearest) ranks[from] = ranks[from + 1 - isAlone[from]] = Infinity;
  });
}

/** Ranks the points between those that are pinned. None outranks the one that split its stretch. */
function rank(line: Line, focus: Focus, ranks: Float32Array): void {
  const last = ranks.length - 1;
  const remoteness = Float64Array.from({ length: last }, (_, i) =>
    focus.remoteness(line, i, i + 1),
  );
  const split = (from: number, to: number, ceiling: number): void => {
    let worst = 0;
    let most = 0;
    for (let i = from + 1; i < to; i++) {
      const gap = gapBetween(line, from, to, line[2 * i], line[2 * i + 1]);
      const share = gap / Math.min(remoteness[i - 1], remoteness[i]);
      if (share > most) [worst, most] = [i, share];
    }
    if (most === 0) return;
    // A little under the ceiling, so that the cut does not fall on a long run of ties.
    ranks[worst] = Math.min(most, 0.999 * ceiling);
    split(from, worst, ranks[worst]);
    split(worst, to, ranks[worst]);
  };

  ranks[0] = ranks[last] = Infinity;
  for (let from = 0, to = 1; to <= last; to++) {
    if (ranks[to] < Infinity && to - from < STRETCH) continue;
    ranks[to] = Infinity;
    split(from, to, Infinity);
    from = to;
  }
}

function keepAbove(cut: number, lines: readonly Line[], ranks: Float32Array, focus: Focus): Line[] {
  let point = 0;
  return lines.flatMap((line) => {
    const kept: number[] = [];
    for (let i = 0; i < line.length; i += 2) {
      if (ranks[point++] > cut) kept.push(line[i], line[i + 1]);
    }
    return kept.length > 0 ? [focus.round(kept)] : [];
  });
}

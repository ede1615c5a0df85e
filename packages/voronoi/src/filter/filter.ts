import type { Fix, Segment, Track } from '../feature.js';
import type { Frame } from '../frame.js';
import { FixGauge } from './fix-gauge.js';
import { DOUBT } from './gauge.js';
import { SideGauge } from './side-gauge.js';
import { Survey, type Candidates } from './survey.js';
import { Tree } from './tree.js';

/** A window with this few segments is not split. */
const FEW = 4;
const DEEPEST = 20;
/** The windows of one depth may hold this many times the segments of the first. */
const ALLOWANCE = 8;
/** Halving stops after this many steps in a row that each keep over `STALLED` of the segments. */
const PATIENCE = 3;
const STALLED = 0.9;
/** With fewer tracks, too few slices are ruled out to pay for the rest. */
const MANY_TRACKS = 16;
const DEEPEST_SLICE = 8;
/** Near a half, and no place that a symmetry of the input singles out. */
const SPLIT = Math.SQRT2 / 3;
/** Around a fix, one point bounds a wider window too loosely to rule out whole runs of segments. */
const WIDEST = SPLIT / 2;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** A range of t, and all the segments that can shape a feature's region there. */
export interface Window {
  readonly from: number;
  /** Missing at the far end of a side, which no double need hit. */
  readonly to: number | undefined;
  readonly own: readonly Segment[];
  /** By track. */
  readonly others: readonly (readonly Segment[])[];
}

interface Draft {
  readonly from: number;
  readonly to: number;
  readonly candidates: Candidates;
}

/**
 * Spares the exact envelopes most of their work, and decides nothing. It halves a feature's range of
 * t for as long as that sheds segments. The slices, the depth and the segments at each depth are
 * capped, so it takes linear time for a feature. The windows of a slice together hold no more
 * segments than there are.
 */
export class Filter {
  private readonly tree: Tree;
  private readonly survey: Survey;
  private readonly gauges = { fix: new FixGauge(), segment: new SideGauge() };
  /** The tracks' roots, scrambled, with those that lately ruled out a feature in front. */
  private readonly order: number[];

  constructor(tracks: readonly Track[]) {
    this.tree = new Tree(tracks);
    this.survey = new Survey(this.tree);
    this.order = this.tree.roots.toSorted((a, b) => ((a * GOLDEN) % 1) - ((b * GOLDEN) % 1));
  }

  /** In order. Outside them, the feature's region borders on no earlier track. */
  windowsOf(frame: Frame): Window[] {
    const { survey, tree } = this;
    const { feature, toward } = frame;
    survey.enter(frame, this.gauges[feature.kind]);
    const sideEnd = feature.kind === 'segment' && toward ? frame.xOf(toward) : undefined;
    const ranges = feature.kind === 'fix' ? rangesAround(feature, frame) : [[0, sideEnd as number]];
    const drafts = ranges.flatMap(([from, to]) =>
      this.slice([tree.roots[feature.track]], from, to),
    );
    return drafts.map(({ from, to, candidates: { own, others } }) => ({
      from,
      to: to === sideEnd ? undefined : to,
      own: own.map((node) => tree.segments[node]),
      others: this.byTrack(others),
    }));
  }

  /**
   * In a tangle, some part of a wide window reaches every track, but in a narrow one most tracks are
   * farther than the feature's own. So the range is first sliced by that track alone.
   */
  private slice(nodes: readonly number[], from: number, to: number, depth = 0): Draft[] {
    const { survey, order } = this;
    const own = survey.aim(nodes, from, to);
    const middle = middleOf(from, to);
    const isCrowded = own.length >= FEW && (depth === 0 || own.length < nodes.length);
    if (order.length >= MANY_TRACKS && isCrowded && depth < DEEPEST_SLICE && middle !== undefined) {
      const lower = this.slice(own, from, middle, depth + 1);
      return lower.concat(this.slice(own, middle, to, depth + 1));
    }
    const others = this.isRuledOut() ? undefined : survey.contendersAmong(order);
    if (!others) return [];
    const draft = { from, to, candidates: { own, others } };
    return this.split(draft, ALLOWANCE * sizeOf([draft]));
  }

  /** Whether one track is too far for the survey's window. It is then the first to be tried next. */
  private isRuledOut(): boolean {
    const { survey, order } = this;
    const far = order.findIndex((root) => survey.isTooFar(root));
    if (far > 0) order.unshift(...order.splice(far, 1));
    return far >= 0;
  }

  private split(whole: Draft, allowance: number, depth = 0, stalls = 0): Draft[] {
    const { from, to } = whole;
    const size = sizeOf([whole]);
    const middle = middleOf(from, to);
    if (size <= FEW || depth === DEEPEST || stalls === PATIENCE || middle === undefined)
      return [whole];
    const halves: Draft[] = [];
    const lower = this.survey.narrow(whole.candidates, from, middle);
    if (lower) halves.push({ from, to: middle, candidates: lower });
    const upper = this.survey.narrow(whole.candidates, middle, to);
    if (upper) halves.push({ from: middle, to, candidates: upper });

    const share = allowance / sizeOf(halves);
    if (share < 1) return [whole];
    const parts = halves.flatMap((half) => {
      const kept = sizeOf([half]);
      return this.split(half, share * kept, depth + 1, kept > STALLED * size ? stalls + 1 : 0);
    });
    return sizeOf(parts) <= size ? parts : [whole];
  }

  private byTrack(nodes: readonly number[]): Segment[][] {
    const { segments, tracks } = this.tree;
    const groups: Segment[][] = [];
    nodes.forEach((node, i) => {
      if (i === 0 || tracks[node] !== tracks[nodes[i - 1]]) groups.push([]);
      groups[groups.length - 1].push(segments[node]);
    });
    return groups;
  }
}

/** Missing if doubles cannot divide the range. */
function middleOf(from: number, to: number): number | undefined {
  const middle = from + SPLIT * (to - from);
  return from < middle && middle < to ? middle : undefined;
}

function sizeOf(drafts: readonly Draft[]): number {
  let size = 0;
  for (const { candidates } of drafts) size += candidates.own.length + candidates.others.length;
  return size;
}

/** Ranges that hold the directions which are clear of a fix's own segments. */
function rangesAround({ neighbors }: Fix, frame: Frame): number[][] {
  let [from, to] = [neighbors.length > 0 ? 0 : -1, 1];
  for (const neighbor of neighbors) {
    const [x, y] = [frame.xOf(neighbor), frame.yOf(neighbor)];
    const length = Math.sqrt(x * x + y * y);
    if (y > 0) from = Math.max(from, ((1 - 16 * DOUBT) * y) / (length + x));
    else if (x <= 0) to = Math.min(to, ((1 + 16 * DOUBT) * -y) / (length - x));
  }
  const ranges: number[][] = [];
  for (; from < to; from += WIDEST) ranges.push([from, Math.min(from + WIDEST, to)]);
  return ranges;
}

import { Capsules, clampFraction, type Outliner } from '@tmtb/geom/internal';
import { Polylines } from './polylines.js';

export const NONE = -1;
/** The numbers in a capsule of three dimensions. */
export const STRIDE = 8;
/** Keeps a point's axis from dividing by zero. */
export const TINY = 1e-300;
/** Of the limit. A narrower node rules out many points by its ball, so its runs are not joined. */
const WIDE_SHARE = 1 / 4;
/** A stretch is made of up to two to this power of the index's runs. */
const MOST_LEVELS = 4;
/** It is straight if their ends stray from its line by no more than this share of its width. */
const STRAIGHT_SHARE = 1 / 16;
/** Polylines are kept for the next tiles until they take this many numbers, or 32 MB. */
const MOST_NUMBERS = 2 ** 22;
const MOST_NODES = 2 ** 18;

/** Turns nodes of the index into polylines: a single run of thin segments, or several in a straight line. */
export class Stretches {
  readonly polylines: Polylines;
  private readonly known = new Map<number, number>();
  private readonly levels = Array.from({ length: MOST_LEVELS }, () => new Capsules(3));
  private readonly runs = new Capsules(3);
  private readonly segments = new Capsules(3);

  constructor(
    private readonly outliner: Outliner,
    private readonly thinnest: number,
    private readonly limit: number,
  ) {
    this.polylines = new Polylines(thinnest);
  }

  /** May forget all polylines. */
  makeRoom(): void {
    if (this.polylines.end < MOST_NUMBERS && this.known.size < MOST_NODES) return;
    this.polylines.end = 0;
    this.known.clear();
  }

  isNarrowBall(list: Capsules, at: number): boolean {
    return isBall(list, at) && list.thicknessAt(at) < WIDE_SHARE * this.limit;
  }

  /** The polyline of all that a capsule holds, or `NONE` if it is no stretch. */
  polylineOf(list: Capsules, at: number): number {
    const node = list.sourceAt(at);
    if (node >= 0) return NONE;
    let polyline = this.known.get(node);
    if (polyline === undefined) this.known.set(node, (polyline = this.join(list, at)));
    return polyline;
  }

  private join(list: Capsules, at: number): number {
    const { runs, segments, outliner } = this;
    runs.end = segments.end = 0;
    const isStraight =
      !this.isNarrowBall(list, at) &&
      this.findRuns(list, at, 0) &&
      this.straying() <= 2 * STRAIGHT_SHARE * list.thicknessAt(at);
    if (!isStraight) outliner.open(list, at, segments);
    else for (let run = 0; run < runs.end; run += STRIDE) outliner.open(runs, run, segments);
    for (let segment = 0; segment < segments.end; segment += STRIDE)
      if (segments.thicknessAt(segment) > this.thinnest || segments.sourceAt(segment) < 0)
        return NONE;
    return this.polylines.add(segments, 0, segments.end);
  }

  /** Returns false unless each run has an axis, which a run that doubles back may not. */
  private findRuns(list: Capsules, at: number, level: number): boolean {
    if (list.sourceAt(at) >= 0) return false;
    if (!isBall(list, at)) return (this.runs.pushFrom(list, at), true);
    if (level === MOST_LEVELS) return false;
    const parts = this.levels[level];
    parts.end = 0;
    this.outliner.open(list, at, parts);
    for (let part = 0; part < parts.end; part += STRIDE)
      if (!this.findRuns(parts, part, level + 1)) return false;
    return true;
  }

  /** How far the runs' starts lie from the line between the first start and the last end. */
  private straying(): number {
    const { data, end } = this.runs;
    const last = end - STRIDE;
    const line = [0, 1, 2, 0, 1, 2].map((axis, i) =>
      i < 3 ? data[axis] : data[last + axis] + data[last + 3 + axis] - data[axis],
    );
    let most = 0;
    for (let at = STRIDE; at < end; at += STRIDE)
      most = Math.max(most, toAxis(line, 0, data[at], data[at + 1], data[at + 2]));
    return most;
  }
}

/** From a point to the axis of the capsule at `at`. */
function toAxis(data: ArrayLike<number>, at: number, x: number, y: number, z: number): number {
  const offX = x - data[at];
  const offY = y - data[at + 1];
  const offZ = z - data[at + 2];
  const stepX = data[at + 3];
  const stepY = data[at + 4];
  const stepZ = data[at + 5];
  const square = stepX * stepX + stepY * stepY + stepZ * stepZ + TINY;
  const fraction = clampFraction((offX * stepX + offY * stepY + offZ * stepZ) / square);
  return Math.sqrt(
    (fraction * stepX - offX) ** 2 +
      (fraction * stepY - offY) ** 2 +
      (fraction * stepZ - offZ) ** 2,
  );
}

function isBall({ data }: Capsules, at: number): boolean {
  return data[at + 3] === 0 && data[at + 4] === 0 && data[at + 5] === 0;
}

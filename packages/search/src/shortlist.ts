import { clampFraction, type Chart, type Point } from '@tmtb/geom/internal';

/** One track's pieces, with those still near the current cell and each of its ancestors. */
export class Shortlist {
  readonly error: number = 0;
  /** For each piece in turn: its start, its step, and the step over its squared length. */
  private readonly terms: number[] = [];
  /** Positions in `terms`, kept so that a cell's own are the first `counts[depth + 1]`. */
  private readonly pieces: number[] = [];
  private readonly counts: number[];

  constructor(chart: Chart, segments: readonly number[], reach: number) {
    const { terms } = this;
    this.counts = [segments.length];
    for (const segment of segments) {
      const { from, to, error } = chart.flatten(segment, reach);
      let lengthSquared = 0;
      for (let axis = 0; axis < from.length; axis++) lengthSquared += (to[axis] - from[axis]) ** 2;
      this.pieces.push(terms.length);
      for (let axis = 0; axis < from.length; axis++) {
        const step = to[axis] - from[axis];
        terms.push(from[axis], step, lengthSquared > 0 ? step / lengthSquared : 0);
      }
      this.error = Math.max(this.error, error);
    }
  }

  /**
   * Keeps those of the parent's pieces that can be nearest in a cell and within `radius`, and
   * returns the distance from its middle to the nearest.
   */
  narrow(middle: Point, depth: number, reach: number, radius: number): number {
    const { terms, pieces } = this;
    const planar = middle.length === 2;
    const x = middle[0];
    const y = planar ? middle[1] : 0;
    let nearest = Infinity;
    let horizon = (radius + reach) ** 2;
    let kept = 0;
    for (let i = 0, count = this.counts[depth]; i < count; i++) {
      const piece = pieces[i];
      const squared = planar
        ? squaredInPlane(terms, piece, x, y)
        : squaredInSpace(terms, piece, middle);
      if (squared < nearest) {
        nearest = squared;
        if (reach < radius) horizon = Math.min(horizon, (Math.sqrt(squared) + 2 * reach) ** 2);
      }
      // Swapped whether kept or not, since a branch here is mispredicted half the time.
      pieces[i] = pieces[kept];
      pieces[kept] = piece;
      kept += +(squared <= horizon);
    }
    this.counts[depth + 1] = kept;
    return Math.sqrt(nearest);
  }
}

function squaredInPlane(terms: readonly number[], at: number, x: number, y: number): number {
  const offX = x - terms[at];
  const offY = y - terms[at + 3];
  const fraction = clampFraction(offX * terms[at + 2] + offY * terms[at + 5]);
  return (offX - fraction * terms[at + 1]) ** 2 + (offY - fraction * terms[at + 4]) ** 2;
}

function squaredInSpace(terms: readonly number[], at: number, point: Point): number {
  let along = 0;
  for (let axis = 0, i = at; axis < point.length; axis++, i += 3) {
    along += (point[axis] - terms[i]) * terms[i + 2];
  }
  const fraction = clampFraction(along);
  let squared = 0;
  for (let axis = 0, i = at; axis < point.length; axis++, i += 3) {
    squared += (point[axis] - terms[i] - fraction * terms[i + 1]) ** 2;
  }
  return squared;
}

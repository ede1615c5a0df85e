import { distance, interpolate, norm, subtract, type Segment } from '@tmtb/geom/internal';
import { backSubstitute, eliminate } from './least-squares.js';

/** A point of one segment, which the ball must hold. */
interface Contact {
  readonly way: number[];
  /** The shares of the segment before and after the point. Each keeps its own digits near 0. */
  before: number;
  after: number;
  /** From the point to the centre. Updated, never recomputed, so it is as precise as it is small. */
  readonly offset: number[];
  /** The triangular row of this contact's unknown, and that unknown's value. */
  readonly pivot: Float64Array;
  move: number;
}

/**
 * A ball strictly around one inner point of each segment, and Newton's method on
 *
 *     weight · r - Σ [log(r² - |offset|²) + log(before) + log(after)].
 *
 * The Hessian is a sum of squares, so a step is a least-squares problem. Its columns are one
 * contact's move, the centre's axes, the radius, and the right side.
 */
export class Barrier {
  readonly center: number[];
  radius: number;
  /** The barrier's parameter ν: at its minimum, r is at most ν / weight above the optimum. */
  readonly complexity: number;
  private readonly contacts: Contact[];
  private readonly pivots: Float64Array[];
  private readonly row: Float64Array;
  private readonly step: Float64Array;
  private readonly radiusColumn: number;

  constructor(segments: readonly Segment[]) {
    const middles = segments.map(({ from, to }) => interpolate(from, to, 0.5));
    this.center = [...middles[0]];
    this.radiusColumn = this.center.length + 1;
    const newRow = (): Float64Array => new Float64Array(this.radiusColumn + 2);
    this.contacts = segments.map(({ from, to }, i) => ({
      way: subtract(to, from),
      before: 0.5,
      after: 0.5,
      offset: subtract(this.center, middles[i]),
      pivot: newRow(),
      move: 0,
    }));
    this.radius =
      2 *
      Math.max(...segments.map(({ from, to }) => distance(this.center, from) + distance(from, to)));
    this.complexity = this.contacts.reduce((sum, { way }) => sum + (norm(way) > 0 ? 4 : 2), 0);
    this.pivots = Array.from({ length: this.radiusColumn + 1 }, newRow);
    this.row = newRow();
    this.step = new Float64Array(this.radiusColumn + 1);
  }

  /** Factors the Hessian at the current point. It does not depend on the weight. */
  factor(): void {
    for (const pivot of this.pivots) pivot.fill(0);
    for (const contact of this.contacts) {
      const { offset, before, after, pivot } = contact;
      // The two rows for the ends of the segment, already rotated into one.
      pivot.fill(0);
      pivot[0] = Math.sqrt(1 / before ** 2 + 1 / after ** 2);
      pivot[this.radiusColumn + 1] = (1 / before - 1 / after) / pivot[0];

      // The cone's Hessian: towards its near side, towards its far side, and across.
      const length = norm(offset);
      const unit = offset.map((value, axis) => (length > 0 ? value / length : axis === 0 ? 1 : 0));
      const near = 1 / (this.radius - length);
      const far = 1 / (this.radius + length);
      const across = Math.sqrt(2 * near * far);
      this.startRow(unit, -near, near);
      this.finishRow(contact, 1);
      this.startRow(unit, far, far);
      this.finishRow(contact, 1);
      for (let axis = 0; axis < unit.length; axis++) {
        this.startRow(unit, -across * unit[axis], 0);
        this.row[axis + 1] += across;
        this.finishRow(contact, 0);
      }
    }
  }

  /** Finds the Newton step for a weight, and returns its length in the Hessian's norm. */
  aim(weight: number): number {
    const { pivots, step, radiusColumn } = this;
    let squared = 0;
    for (let column = radiusColumn; column > 0; column--) {
      const pivot = pivots[column];
      const pull = column === radiusColumn ? weight / pivot[column] : 0;
      const rightSide = pivot[radiusColumn + 1] - pull;
      step[column] = backSubstitute(pivot, step, column, rightSide);
      squared += rightSide ** 2;
    }
    for (const contact of this.contacts) {
      const rightSide = contact.pivot[radiusColumn + 1];
      contact.move = backSubstitute(contact.pivot, step, 0, rightSide);
      squared += rightSide ** 2;
    }
    return Math.sqrt(squared);
  }

  /** Whether that share of the step stays strictly inside. */
  allows(share: number): boolean {
    const radius = this.radius + share * this.step[this.radiusColumn];
    return this.contacts.every(({ way, before, after, offset, move }) => {
      let squared = 0;
      for (let axis = 0; axis < way.length; axis++) {
        squared += (offset[axis] + share * (this.step[axis + 1] - move * way[axis])) ** 2;
      }
      return Math.sqrt(squared) < radius && -before < share * move && share * move < after;
    });
  }

  advance(share: number): void {
    const { center, step } = this;
    this.radius += share * step[this.radiusColumn];
    for (let axis = 0; axis < center.length; axis++) center[axis] += share * step[axis + 1];
    for (const contact of this.contacts) {
      const { way, offset, move } = contact;
      contact.before += share * move;
      contact.after -= share * move;
      for (let axis = 0; axis < way.length; axis++) {
        offset[axis] += share * (step[axis + 1] - move * way[axis]);
      }
    }
  }

  private startRow(unit: number[], onOffset: number, onRadius: number): void {
    for (let axis = 0; axis < unit.length; axis++) this.row[axis + 1] = onOffset * unit[axis];
    this.row[this.radiusColumn] = onRadius;
  }

  /** Moving the contact changes the offset as moving the centre the other way would. */
  private finishRow({ way, pivot }: Contact, rightSide: number): void {
    const { row, radiusColumn, pivots } = this;
    row[0] = 0;
    for (let axis = 0; axis < way.length; axis++) row[0] -= row[axis + 1] * way[axis];
    row[radiusColumn + 1] = rightSide;
    eliminate(row, pivot, 0);
    for (let column = 1; column <= radiusColumn; column++) eliminate(row, pivots[column], column);
  }
}

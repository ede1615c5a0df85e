import type { Part } from '../../tracks/arrange.js';

/** The columns that a reader must decode to hand over its rows in batches. */
export interface Plan {
  /** The columns whose text decides where a row goes: its id, its marks, those of `where` and of `keepColumns`. */
  readonly labels: readonly number[];
  /** The columns of x, y and perhaps z. */
  readonly coordinates: readonly number[];
  readonly decimalMark: string;
  /** Absent if the rows keep the file's order. */
  readonly key?: KeyColumn;
}

/** The one column that orders the rows. */
export interface KeyColumn {
  readonly column: number;
  /** Whether its values are those of a row's `isoTime` or of its `decimal`. */
  readonly holds: 'isoTime' | 'decimal';
  /**
   * Turns a value into the key that orders its row, or into NaN if the row must be read on its own.
   * Call it in the order of the rows: a later two-digit year takes its century from the last value.
   */
  readonly keyOf: (value: number) => number;
}

/** Consecutive rows, column by column. A row with a NaN or with `NO_GROUP` is read on its own. */
export interface Batch {
  readonly length: number;
  /** The plan's coordinates. */
  readonly coordinates: readonly Float64Array[];
  /** The values of the plan's key. */
  readonly keys?: Float64Array;
  /** Rows that have the same number here have the same labels, and as many cells. */
  readonly groups: Int32Array;
  /** In batches with the same `numbering`, the same group number means the same labels. */
  readonly numbering: string;
}

export const NO_GROUP = -1;

/** Where a row was put. Every other regular row with the same labels goes there too. */
export interface Destination {
  /** Absent if `only` leaves its track out. */
  readonly part?: Part;
  /** Whether `where` leaves it out of that part. */
  readonly isLeftOut: boolean;
}

/** The destination of each group of rows, by the group's number. */
export type Destinations = (Destination | undefined)[];

export const UNSELECTED: Destination = { part: undefined, isLeftOut: false };

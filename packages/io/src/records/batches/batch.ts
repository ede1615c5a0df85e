import type { Part } from '../../tracks/arrange.js';

/** The columns that a reader must decode to hand over its rows in batches. */
export interface Plan {
  /** Those whose text decides what becomes of a row: its id, its marks, what `where` asks about. */
  readonly labels: readonly number[];
  /** Those of x, y and perhaps z. */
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
  /** NaN for a value that needs more thought. A later year of two digits goes with the last it was given. */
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
  /** Batches that agree in this number their groups alike. */
  readonly numbering: string;
}

export const NO_GROUP = -1;

/** What became of a row, and so becomes of every other regular row in its group. */
export interface Fate {
  /** Absent if `only` leaves its track out. */
  readonly part?: Part;
  /** Whether `where` leaves it out of that part. */
  readonly isLeftOut: boolean;
}

/** By group. */
export type Fates = (Fate | undefined)[];

export const UNSELECTED: Fate = { part: undefined, isLeftOut: false };

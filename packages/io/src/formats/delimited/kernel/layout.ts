import type { Batch, Plan } from '../../../records/batches/batch.js';

/** A plan as the kernel takes it. It can be sent to another thread. */
export interface Layout {
  /** A `Kind` for each column. */
  readonly kinds: readonly number[];
  readonly delimiter: string;
  readonly decimalMark: string;
  readonly dimension: number;
  readonly hasKey: boolean;
}

/** The lines of a piece of text. An entry with no group may be several lines, or part of one. */
export interface Scanned extends Batch {
  /** Where each entry starts in the piece, and then where the last one ends. */
  readonly starts: Int32Array;
  /** Says that the arrays may be used for another piece. */
  readonly release?: () => void;
}

/** The kernel takes no more at once. */
export const PIECE_BYTES = 1 << 20;

/** As in packages/kernel. */
const Kind = { unused: 0, label: 1, isoTime: 2, firstCoordinate: 3, decimal: 6 };

/** Undefined if the kernel cannot do it: for runs of spaces, or a column that has two roles. */
export function layoutOf(plan: Plan, delimiter: string): Layout | undefined {
  const { labels, coordinates, key, decimalMark } = plan;
  const roles = [
    ...[...new Set(labels)].map((column) => [column, Kind.label]),
    ...coordinates.map((column, axis) => [column, Kind.firstCoordinate + axis]),
    ...(key ? [[key.column, Kind[key.holds]]] : []),
  ];
  const columns = roles.map(([column]) => column);
  if (delimiter === ' ' || new Set(columns).size < columns.length) return undefined;
  const kinds = new Array<number>(Math.max(...columns) + 1).fill(Kind.unused);
  for (const [column, kind] of roles) kinds[column] = kind;
  return { kinds, delimiter, decimalMark, dimension: coordinates.length, hasKey: !!key };
}

/** How many cells a row needs to have all its numbers. */
export function leastCells({ kinds }: Layout): number {
  return kinds.findLastIndex((kind) => kind > Kind.label) + 1;
}

import type { ReadOptions } from '../../reading.js';
import type { Plan } from '../batches/batch.js';
import { usualColumns } from '../names.js';
import { isMissing } from '../row.js';
import { repeats } from '../rows/id-column.js';
import { findMark } from './axis-reader.js';
import { findHeader, holdsPosition } from './header.js';

/** An earlier table whose positions and times were plain. */
export interface Precedent {
  readonly names: readonly string[];
  readonly plan: Plan;
}

/** After so many rows, a table is compared with its precedent. Most of them must be whole fixes. */
export const FIRST_LOOK = { rows: 300, fixes: 200 };

/**
 * Whether a table's first rows are like those of the table before it, and leave nothing open. Then
 * they are sample enough. In a folder with a file for each track, the full sample would be every row.
 */
export function follows(
  { names, plan }: Precedent,
  held: readonly (readonly string[])[],
  options: ReadOptions,
): boolean {
  const header = findHeader(held, options);
  if (!header || JSON.stringify(header.names) !== JSON.stringify(names)) return false;
  const rows = held
    .slice(header.body)
    .filter((cells) => holdsPosition(cells, header.axes))
    .filter((cells) => !plan.key || !isMissing(cells[plan.key.column] ?? ''));
  const mark = findMark({ names, rows, complete: false }, plan.coordinates, options) ?? '.';
  // To choose among several columns of ids, or to doubt the only one, takes many rows.
  const ids = options.id === undefined ? usualColumns(names, 'id') : [];
  const isIdSettled = ids.length <= 1 && ids.every((column) => repeats(rows, column));
  return rows.length >= FIRST_LOOK.fixes && mark === plan.decimalMark && isIdSettled;
}

import type { ReadOptions } from '../../reading.js';
import { FIRST_EPOCH_SECONDS } from '../../values/time/numeric.js';
import { isoTimeOf } from '../../values/time/iso-time.js';
import { findColumn, usualColumns, type Role } from '../names.js';
import { valuesOf, VALUES_TO_JUDGE, type Sample } from '../row.js';
import { repeats } from '../rows/id-column.js';
import { toNumber } from '../times/time-cell.js';
import { findMark } from './axis-reader.js';
import { findHeader, holdsPosition } from './header.js';

/** After so many rows, a table is asked whether they are sample enough. */
export const FIRST_LOOK = 300;

const OF_ORDER = ['time', 'timeOfFix', 'date', 'year', 'dayOfYear', 'sequence'] as const;

/**
 * Whether a table is so plain that more rows could not change what its columns mean. That matters
 * in a folder with a file for each track, where the full sample would be nearly every row.
 */
export function leavesNothingOpen(held: Sample['rows'], options: ReadOptions): boolean {
  const header = findHeader(held, options);
  if (!header || header.axes.pair) return false;
  const { names, axes, body } = header;
  const rows = held.slice(body).filter((cells) => holdsPosition(cells, axes));
  const sample = { names, rows, complete: false };
  const ids = options.id === undefined ? usualColumns(names, 'id') : [];
  return (
    [axes.x, axes.y].every((axis) => isFilled(sample, axis) && findMark(sample, [axis], {})) &&
    columnsOf(names, ['eastWest', 'northSouth']).length === 0 &&
    // To choose among several columns of ids, or to doubt the only one, takes many rows.
    ids.length <= 1 &&
    ids.every((column) => repeats(rows, column)) &&
    hasPlainOrder(sample, options)
  );
}

/** It has one column of ISO times or of times since 1970, or else no sparse one that might be that. */
function hasPlainOrder(sample: Sample, { time }: ReadOptions): boolean {
  const { names } = sample;
  const columns = time === undefined ? columnsOf(names, OF_ORDER) : [findColumn(names, time)];
  if (columns.length === 0) return names.every((_, column) => isFilled(sample, column));
  const isTime = (text: string): boolean =>
    !Number.isNaN(isoTimeOf(text)) || toNumber(text) >= FIRST_EPOCH_SECONDS;
  const [column] = columns;
  return columns.length === 1 && isFilled(sample, column) && valuesOf(sample, column).every(isTime);
}

function columnsOf(names: readonly string[], roles: readonly Role[]): number[] {
  return [...new Set(roles.flatMap((role) => usualColumns(names, role)))];
}

function isFilled(sample: Sample, column: number): boolean {
  return valuesOf(sample, column).length === VALUES_TO_JUDGE;
}

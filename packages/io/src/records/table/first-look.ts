import type { ReadOptions } from '../../reading.js';
import { findTimeScale } from '../../values/time/numeric.js';
import { isoTimeOf } from '../../values/time/iso-time.js';
import { findColumn, usualColumns, type Role } from '../names.js';
import { valuesOf, VALUES_TO_JUDGE, type Sample } from '../row.js';
import { columnsEndingInId, idCandidates, repeats } from '../rows/id-column.js';
import { lacksClock } from '../times/clock-columns.js';
import { toNumber } from '../times/time-cell.js';
import { findMark } from './axis-reader.js';
import { findHeader, holdsPosition } from './header.js';

/** After so many rows, a table is asked whether they are sample enough. */
export const FIRST_LOOK = 300;

const OF_ORDER = ['time', 'timeOfFix', 'date', 'year', 'dayOfYear', 'sequence'] as const;
/** Columns that would change how a position is read, if they were filled further down. */
const OF_POSITION = ['eastWest', 'northSouth', 'geometry'] as const;
const RECENT = { from: Date.UTC(2000, 0, 1), to: Date.UTC(2040, 0, 1) };

/**
 * Whether a table is so plain that its first rows settle what its columns mean. That matters in a
 * folder with a file for each track, where the full sample would be nearly every row.
 */
export function isPlainTable(held: Sample['rows'], options: ReadOptions): boolean {
  const header = findHeader(held, options);
  if (!header || header.axes.pair) return false;
  const { names, axes, body } = header;
  const rows = held.slice(body).filter((cells) => holdsPosition(cells, axes));
  const sample = { names, rows, complete: false };
  return (
    rows.every((cells) => cells.length <= names.length && !cells[0].startsWith('#')) &&
    [axes.x, axes.y].every((axis) => isFilled(sample, axis) && findMark(sample, [axis], {})) &&
    columnsOf(names, OF_POSITION).length === 0 &&
    (options.id !== undefined || hasPlainId(sample)) &&
    hasPlainOrder(sample, options)
  );
}

/** To choose among several columns of ids, or to doubt the only one, takes many rows. */
function hasPlainId(sample: Sample): boolean {
  const named = usualColumns(sample.names, 'id');
  if (named.length === 0) return columnsEndingInId(sample.names).length === 0;
  const sure = idCandidates(sample).filter((column) => repeats(sample.rows, column));
  return named.length <= 1 && sure.length === named.length;
}

/** With no column that is named as a time, any that is mostly empty so far might still hold dates. */
function hasPlainOrder(sample: Sample, { time }: ReadOptions): boolean {
  const { names } = sample;
  const columns = time === undefined ? columnsOf(names, OF_ORDER) : [findColumn(names, time)];
  if (columns.length === 0) return names.every((_, column) => isFilled(sample, column));
  const [column] = columns;
  if (columns.length > 1 || !isFilled(sample, column) || lacksClock(sample, column)) return false;
  const values = valuesOf(sample, column);
  if (values.every((text) => !Number.isNaN(isoTimeOf(text)))) return true;
  // Other large numbers may count from the start of a device, which later rows would show.
  const numbers = values.map(toNumber);
  const unit = findTimeScale(numbers);
  const isRecent = (time: number): boolean => time >= RECENT.from && time < RECENT.to;
  return unit?.shift === 0 && numbers.every((value) => isRecent(value * unit.scale));
}

function columnsOf(names: readonly string[], roles: readonly Role[]): number[] {
  return [...new Set(roles.flatMap((role) => usualColumns(names, role)))];
}

function isFilled(sample: Sample, column: number): boolean {
  return valuesOf(sample, column).length === VALUES_TO_JUDGE;
}

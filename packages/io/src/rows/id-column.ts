import { quote, type Origin } from '../origin.js';
import type { Collector } from '../tracks/collector.js';
import { requireColumn, usualColumns } from './names.js';
import type { Sample } from './row.js';

/** The column that says which track a fix belongs to, or -1. One that repeats is preferred. */
export function chooseIdColumn(sample: Sample, origin: Origin, collector: Collector): number {
  const { names, rows, complete } = sample;
  const { id } = collector.options;
  if (id !== undefined) return requireColumn(names, id, '--id', origin);

  const filled = (column: number): boolean => rows.some((row) => row[column]);
  const candidates = usualColumns(names, 'id').filter((column) => !complete || filled(column));
  if (candidates.length === 0) return -1;
  const chosen = candidates.find((column) => repeats(rows, column)) ?? candidates[0];
  if (chosen !== candidates[0] && !complete) {
    collector.tally.warn(
      origin.say(
        `${quote(names[candidates[0]])} does not repeat in the first ${rows.length} rows, so ${quote(names[chosen])} names the tracks. --id chooses the column.`,
      ),
    );
  }
  return chosen;
}

export function repeats(rows: Sample['rows'], column: number): boolean {
  const seen = new Set<string>();
  for (const row of rows) {
    if (seen.has(row[column])) return true;
    if (row[column]) seen.add(row[column]);
  }
  return false;
}

import type { Peeked } from '../bytes/chunks.js';
import { findDelimiter } from '../delimited/delimiter.js';
import { Scanner } from '../delimited/scanner.js';
import type { Origin } from '../origin.js';
import { Table } from '../table/table.js';
import type { Collector } from '../tracks/collector.js';

/** CSV, TSV and their kin. */
export async function readDelimited(
  { head, chunks }: Peeked,
  origin: Origin,
  collector: Collector,
): Promise<void> {
  const table = new Table(origin, collector);
  const delimiter = findDelimiter(head, origin, collector.options);
  const scanner = new Scanner(delimiter, origin, (row) => table.add(row));
  for await (const chunk of chunks) scanner.push(chunk);
  scanner.end();
  table.finish();
}

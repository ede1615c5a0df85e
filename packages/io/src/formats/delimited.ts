import type { Peeked } from '../bytes/chunks.js';
import { findDelimiter } from '../delimited/delimiter.js';
import { Scanner } from '../delimited/scanner.js';
import { swallowsRow } from '../delimited/swallowed-row.js';
import type { Origin } from '../origin.js';
import type { Row } from '../rows/row.js';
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
  let lastWidth = Infinity;
  const addRow = (row: Row): void => {
    if (row.length > 1) lastWidth = row.length;
    table.add(row);
  };
  const checkLines = ({ at, length }: Row, text: string): void => {
    if (!swallowsRow(text, delimiter, Math.min(length, lastWidth))) return;
    const remark =
      'a quoted cell runs on over what looks like a row of the table, which was not read. If the quotes are ditto or inch marks, remove them.';
    collector.tally.warnOnce('swallowed row', () => origin.say(remark, at));
  };
  const scanner = new Scanner(delimiter, origin, addRow, checkLines);
  for await (const chunk of chunks) scanner.push(chunk);
  scanner.end();
  table.finish();
}

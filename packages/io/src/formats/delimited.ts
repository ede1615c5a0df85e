import type { Peeked } from '../bytes/chunks.js';
import { findDelimiter } from '../delimited/delimiter.js';
import { Scanner } from '../delimited/scanner.js';
import { findRealignment } from '../delimited/spaced-rows.js';
import { countSwallowedRows } from '../delimited/swallowed-row.js';
import { quote, type Origin } from '../origin.js';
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
  const realign = delimiter === ' ' ? findRealignment(head, origin, collector.options) : undefined;
  let lastWidth = Infinity;
  const addRow = (row: Row): void => {
    if (row.length > 1) lastWidth = row.length;
    table.add(realign ? realign(row) : row);
  };
  const checkLines = ({ at, length }: Row, text: string): void => {
    const count = countSwallowedRows(text, delimiter, Math.min(length, lastWidth));
    if (count > 0) collector.tally.drop('inside a quoted cell', origin, at, count);
  };
  const scanner = new Scanner(delimiter, origin, addRow, checkLines);
  for await (const chunk of chunks) scanner.push(chunk);
  scanner.end();
  table.finish();
  if (scanner.garbled) {
    const { text, at } = scanner.garbled;
    const remark = `${quote(text)} looks garbled: the file seems to be neither UTF-8 nor Windows-1252. Tracks stay apart, but to see their ids properly, save it as UTF-8.`;
    collector.tally.warnOnce('other code page', () => origin.say(remark, at));
  }
}

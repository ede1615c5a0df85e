import { prose } from '@tmtb/core/internal';
import type { Destination } from '../../records/batches/batch.js';
import type { Opened } from '../format.js';
import { seemsCutShort } from './cut-cell.js';
import { findDelimiter, findSheetDelimiter, firstRows } from './delimiter.js';
import { findRealignment } from './spaced-rows.js';
import { countSwallowedRows } from './swallowed-row.js';
import { TextRows } from './text-rows.js';
import { option } from '../../reading.js';
import { quote } from '../../origin.js';
import type { Row } from '../../records/row.js';
import { keepsSheets } from '../../records/sheets.js';
import { looseUtf8 } from '../../sources/encoding.js';
import { Table } from '../../records/table/table.js';
import type { Intake } from '../../tracks/intake.js';

const FORMAT_NAMES: Record<string, string> = {
  ',': 'CSV',
  '\t': 'TSV',
  ';': 'CSV with semicolons',
  '|': 'table with bars',
  ' ': 'table with spaces',
};
/** A spreadsheet can write a million. */
const MOST_BLANK_LINES = 5_000_000;
const SPARE_ROOM = 1.25;
const SHORTEST_LIKELY_ROW = 16;

/** CSV, TSV and their kin. */
export async function readDelimited(
  { head, chunks, size, scanners }: Opened,
  intake: Intake,
): Promise<void> {
  const text = looseUtf8(head);
  await loadNamedSystem(text, intake);
  const delimiter = keepsSheets(intake)
    ? findSheetDelimiter(head, intake, intake.collector.splitsAtSpaces)
    : findDelimiter(head, intake, intake.options);
  intake.readAs(FORMAT_NAMES[delimiter]);
  if (size) intake.collector.expect(likelyRows(text, size));
  const table = new Table(intake);
  const realign = delimiter === ' ' ? findRealignment(head, intake) : undefined;
  let lastWidth = Infinity;
  const blank = { from: 0, to: 0 };
  const add = (row: Row): Destination | undefined => {
    if (row.length > 1) {
      lastWidth = row.length;
    } else if (row.text(0) === '') {
      if (row.at > blank.to) blank.from = row.at;
      blank.to = row.at + 1;
      if (blank.to - blank.from <= MOST_BLANK_LINES) return undefined;
      throw intake.fault('over 5 million blank lines come in a row. Remove them.', row.at);
    }
    return table.add(realign ? realign(row) : row);
  };
  const checkLines = ({ at, length }: Row, lines: string): void => {
    const count = countSwallowedRows(lines, delimiter, Math.min(length, table.width ?? lastWidth));
    if (count > 0) intake.drop('inside a quoted cell', at, count);
  };
  const rows = new TextRows(delimiter, intake, { add, batches: () => table.batches() }, checkLines);
  await rows.read(chunks, scanners);
  const { scanner } = rows;
  const last = scanner.unendedRow;
  table.finish();

  if (
    last &&
    table.used?.includes(last.length - 1) &&
    seemsCutShort(last, firstRows(head, delimiter, intake))
  ) {
    const remark = `the file stops at ${quote(last.text(last.length - 1))}, which is shorter than the cells above it. If it is truncated, remove this row.`;
    intake.warn(remark, last.at);
  }
  if (scanner.guessed) {
    const { text, at } = scanner.guessed;
    const remark = prose`${quote(text)} is not UTF-8, so it was read as Windows-1252. If it looks garbled, give the file's ${option('encoding')}.`;
    intake.warnOnce('other code page', remark, at);
  }
}

/** A little more than the file has if its lines are as long as its first. */
function likelyRows(head: string, size: number): number {
  let lines = 0;
  for (let at = 0; (at = head.indexOf('\n', at) + 1) > 0;) lines++;
  return Math.ceil((SPARE_ROOM * size) / Math.max(SHORTEST_LIKELY_ROW, head.length / lines) || 0);
}

/** Rows are read without waiting, so a coordinate system that their WKT names is loaded first. */
async function loadNamedSystem(head: string, intake: Intake): Promise<void> {
  const code = /\bSRID=([1-9]\d*);/i.exec(head)?.[1];
  if (code) await intake.systems.load(`EPSG:${code}`, intake);
}

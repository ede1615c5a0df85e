import { prose, type InputError } from '@tmtb/core/internal';
import readWorkbook from 'read-excel-file/universal';
import type { ZipEntry } from '../../sources/zip-directory.js';
import { unzipEntry } from '../../sources/zip-entry.js';
import type { Seekable } from '../../sources/seekable.js';
import { cellText } from '../../records/features/flatten.js';
import { isNoTracks, quote } from '../../origin.js';
import { textRow } from '../../records/row.js';
import { Table } from '../../records/table/table.js';
import { DAY } from '../../values/time/calendar.js';
import type { Intake } from '../../tracks/intake.js';
import type { Archive } from '../../sources/zip.js';
import type { Opened } from '../format.js';
import { recountFrom1900 } from './days-from-1904.js';
import { mendWorkbook } from './mend.js';
import { survey, type Survey } from './survey.js';

interface Sheet {
  readonly sheet: string;
  readonly data: readonly (readonly unknown[])[];
}

/** A workbook is parsed whole. This is about a full sheet, a million rows, of eight columns. */
const LARGEST_MEGABYTES = 400;
const MOST_CELLS = 5e7;
/** Where a time with no date lands, in either of Excel's calendars. */
const DAY_ZERO = /^(1899-12-3[01]|1904-01-01)/;

/** An Excel workbook. Each sheet that has coordinates is a table of its own. */
export async function readXlsx({ archive }: Opened, intake: Intake): Promise<void> {
  const { zip, entries } = archive as Archive;
  const { misleads, from1904 } = await checkParts(zip, entries, intake);
  const bytes = await (misleads ? mendWorkbook(zip, entries, intake) : zip.read(0, zip.size));
  const sheets = (await parse(bytes, intake)).filter(hasRows);
  const refusals: InputError[] = [];
  for (const { sheet, data } of sheets) {
    const name = sheets.length > 1 ? `${intake.file}, sheet ${quote(sheet)}` : intake.file;
    try {
      const rows = from1904 ? recountFrom1900(data, intake.options.time) : data;
      readSheet(rows, Object.assign(intake.counting('row', name), { sheet }));
    } catch (error) {
      if (!isNoTracks(error)) throw error;
      refusals.push(error);
    }
  }
  if (refusals.length === sheets.length) {
    throw refusals.at(0) ?? intake.noTracks('the workbook is empty.');
  }
  for (const { parts } of refusals) intake.collector.tally.warn(prose`Passed over ${parts}`);
}

/** The library trusts an archive's sizes, ignores its checksums, and makes every empty cell. */
async function checkParts(
  zip: Seekable,
  all: readonly ZipEntry[],
  intake: Intake,
): Promise<Survey> {
  const parts = all.filter(({ path }) => path.endsWith('.xml'));
  if (parts.reduce((sum, { size }) => sum + size, 0) > LARGEST_MEGABYTES * 2 ** 20) {
    throw intake.fault(
      `a workbook that unpacks to over ${LARGEST_MEGABYTES} MB cannot be read. Save it as CSV, which has no limit.`,
    );
  }
  let [cells, misleads, from1904] = [0, false, false];
  for (const part of parts) {
    const found = await survey(unzipEntry(zip, part, intake));
    cells += found.cells;
    misleads ||= found.misleads;
    from1904 ||= found.from1904;
  }
  if (cells > MOST_CELLS) {
    throw intake.fault(
      'its sheets span over 50 million cells. Clear any stray cell far from the table, or save the table as CSV.',
    );
  }
  return { cells, misleads, from1904 };
}

/** For a sheet that is only a chart, the library gives no data at all. */
function hasRows({ data }: Partial<Sheet>): boolean {
  return data !== undefined && data.length > 0;
}

async function parse(bytes: Uint8Array, intake: Intake): Promise<Sheet[]> {
  const { buffer } = new Uint8Array(bytes);
  try {
    return await readWorkbook(buffer);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw intake.fault(`the workbook is damaged (${cause}). Open it, and save it again.`);
  }
}

function readSheet(rows: Sheet['data'], intake: Intake): void {
  const timed = new Set<number>();
  for (const row of rows) {
    row.forEach((cell, column) => {
      if (cell instanceof Date && cell.getTime() % DAY !== 0) timed.add(column);
    });
  }
  const textOf = (cell: unknown, column: number): string =>
    cell instanceof Date ? dateText(cell, timed.has(column)) : cellText(cell);
  const table = new Table(intake);
  rows.forEach((row, index) => table.add(textRow(row.map(textOf), index + 1)));
  table.finish();
}

/** As the sheet shows it: with no zone, and with no time of day in a column of plain dates. */
function dateText(date: Date, timed: boolean): string {
  // A fraction of a day is inexact, and the library rounds it down.
  const early = (date.getTime() + 1) % 100 === 0;
  const iso = cellText(new Date(date.getTime() + Number(early)));
  const [day, clock = ''] = iso.replace(/(\.000)?Z$/, '').split('T');
  if (!timed) return day;
  return DAY_ZERO.test(day) ? clock : `${day}T${clock}`;
}

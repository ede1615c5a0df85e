import { zipSync } from 'fflate';
import type { Origin } from '../../origin.js';
import { concat } from '../../sources/chunks.js';
import { looseUtf8 } from '../../sources/encoding.js';
import type { Seekable } from '../../sources/seekable.js';
import type { ZipEntry } from '../../sources/zip-directory.js';
import { unzipEntry } from '../../sources/zip-entry.js';

/** read-excel-file heeds `date1904="1"`, but LibreOffice writes `date1904="true"`. */
const SPELLED_1904 = /(\sdate1904\s*=\s*)["']\s*true\s*["']/;
/** A cell that holds an ISO date or time, up to the end of its value. */
const ISO_CELL =
  /(<(?:\w+:)?c\s(?:[^<>]*\s)?t=)["']d["']([^<>]*(?<!\/)>(?:\s*<(?:\w+:)?f\b[^<>]*>(?:[^<]*<\/(?:\w+:)?f>)?)?\s*<(?:\w+:)?v>)([^<]*)/g;
const UNZONED = /^(\d{4}-\d\d-\d\d)?(?:(?:^|T)(\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?$/;
/** The day on which a spreadsheet puts a time that has no date. */
const DAY_ZERO = '1899-12-30';

/** Whether this piece of a workbook's XML has something that the library would misread. */
export function needsMending(xml: string): boolean {
  return /\st=["']d["']/.test(xml) || SPELLED_1904.test(xml);
}

/** The workbook again, with its dates written so that the library reads them alike everywhere. */
export async function mendWorkbook(
  zip: Seekable,
  entries: readonly ZipEntry[],
  origin: Origin,
): Promise<Uint8Array> {
  const parts: [string, Uint8Array][] = [];
  for (const entry of entries.filter(({ path }) => /\.(xml|rels)$/.test(path))) {
    const pieces: Uint8Array[] = [];
    for await (const piece of unzipEntry(zip, entry, origin)) pieces.push(piece);
    const xml = looseUtf8(concat(pieces));
    const mended = xml.replace(SPELLED_1904, '$1"1"').replace(ISO_CELL, mendCell);
    parts.push([entry.path, new TextEncoder().encode(mended)]);
  }
  return zipSync(Object.fromEntries(parts), { level: 0 });
}

/** The library takes a time with no zone for the machine's, and refuses one with no date. */
function mendCell(_: string, beforeType: string, afterType: string, value: string): string {
  const [found, day = DAY_ZERO, clock = '00:00'] = UNZONED.exec(value.trim()) ?? [];
  const time = found ? `${day}T${clock}Z` : '';
  // As text, a time keeps a zone of its own, and nonsense is reported with its row.
  return Number.isNaN(Date.parse(time))
    ? `${beforeType}"str"${afterType}${value}`
    : `${beforeType}"d"${afterType}${time}`;
}

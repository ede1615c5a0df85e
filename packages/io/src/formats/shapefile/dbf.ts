import { toFeature } from '../../records/features/flatten.js';
import { openSheet } from '../../records/sheets.js';
import { Cursor } from '../../sources/cursor.js';
import type { Intake } from '../../tracks/intake.js';
import type { Opened } from '../format.js';
import { readAttributes } from './attributes.js';

/** A .dbf with no .shp. It is a table, and is not read as tracks. */
export async function readDbf({ chunks }: Opened, given: Intake): Promise<void> {
  const intake = given.counting('record');
  const sheet = openSheet(intake);
  if (!sheet) throw intake.noTracks('this is a .dbf table. Give its .shp, or save it as CSV.');
  const records = readAttributes(new Cursor(chunks), '', intake, intake.options.encoding);
  let at = 0;
  for await (const { deleted, properties } of records) {
    at++;
    if (deleted) intake.drop('marked as deleted', at);
    else sheet.features.push(toFeature({ properties }, at, intake));
  }
}

import { isInDegrees } from '@tmtb/geom/internal';
import { Cursor } from '../../sources/cursor.js';
import { decodeText } from '../../sources/encoding.js';
import { chunksOf } from '../../sources/seekable.js';
import { FeatureSink } from '../../records/features/feature-sink.js';
import { frameFor } from '../../records/features/position.js';
import { toFeature } from '../../records/features/flatten.js';
import { Origin } from '../../origin.js';
import { readAttributes } from './attributes.js';
import { shapesAt, shapesInTurn } from './records.js';
import { readShapeIndex } from './shape-index.js';
import { shapeHeaderIn } from './shapes.js';
import type { FileSource } from '../../sources/source.js';
import type { Intake } from '../../tracks/intake.js';
import type { Opened } from '../format.js';

const LONGEST_NOTE = 1 << 16;
const NO_INDEX =
  'its .shx is damaged, so every shape in the .shp was read, even one that an edit has replaced.';
const MISMATCH =
  'the .shp and the .dbf have different numbers of records, so they do not belong together. Export the layer again.';

/** A .shp file, with the index, attributes, coordinate system and code page in the files beside it. */
export async function readShapefile(shp: Opened, given: Intake): Promise<void> {
  const intake = given.counting('feature');
  const { dbf, prj, cpg, shx } = shp.companions;
  const header = shapeHeaderIn(shp.head, intake);
  const [west, south, east, north] = header.box;
  const inDegrees = isInDegrees(west, south) && isInDegrees(east, north);
  const frame = await frameFor(await textOf(prj), inDegrees, 'it has no .prj beside it', intake);
  const sink = new FeatureSink(intake, frame);
  if (!dbf) intake.warn('it has no .dbf beside it, so no ids or times.');

  const offsets = shx && (await readShapeIndex(shx));
  if (shx && !offsets) intake.warn(NO_INDEX);
  const shapes = offsets
    ? shapesAt(shp, offsets, intake)
    : shapesInTurn(shp, header.length, intake);
  const mismatch = offsets ? MISMATCH : `${MISMATCH} If it was edited, its .shx is needed too.`;

  const table = dbf && new Cursor(chunksOf(dbf.bytes));
  const records =
    table &&
    readAttributes(table, await textOf(cpg), new Origin(dbf.name), intake.options.encoding);
  try {
    let at = 0;
    for await (const geometry of shapes) {
      const record = await records?.next();
      if (record?.done) throw intake.fault(mismatch);
      at++;
      if (record?.value.deleted) intake.drop('marked as deleted', at);
      else sink.add(toFeature({ geometry, properties: record?.value.properties }, at, intake));
    }
    if (records && !(await records.next()).done) throw intake.fault(mismatch);
  } finally {
    await table?.close();
  }
  sink.finish();
}

async function textOf(file: FileSource | undefined): Promise<string> {
  if (!file) return '';
  const cursor = new Cursor(chunksOf(file.bytes));
  const bytes = await cursor.take(LONGEST_NOTE);
  await cursor.close();
  return decodeText(bytes).trim();
}

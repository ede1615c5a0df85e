import { prose } from '@tmtb/core/internal';
import { isInDegrees } from '@tmtb/geom/internal';
import { quoteSome } from '../../origin.js';
import { option } from '../../reading.js';
import { FeatureSink } from '../../records/features/feature-sink.js';
import type { Feature } from '../../records/features/flatten.js';
import { frameFor, type Frame } from '../../records/features/position.js';
import { keepsSheets } from '../../records/sheets.js';
import type { Intake } from '../../tracks/intake.js';
import type { Opened } from '../format.js';
import { Database } from './database.js';
import { featuresOf, LAYER, listLayers, type Layer } from './layers.js';
import { keepLayers } from './sheets.js';

const NOT_GEOPACKAGE =
  'this is a SQLite database but no GeoPackage, so it cannot be read. Export its table of fixes as CSV.';
const UNSAVED =
  'its latest changes may lie in a file ending in -wal, which is not read. If there is one, close the program that has the GeoPackage open.';

/** Every layer of features, each with its own columns and coordinate system. */
export async function readGeoPackage({ seekable }: Opened, intake: Intake): Promise<void> {
  const { options } = intake;
  const database = await Database.open(await seekable(), intake);
  if (!database.has('gpkg_contents')) throw intake.noTracks(NOT_GEOPACKAGE);
  if (database.pages.writesAhead) intake.warn(UNSAVED);
  const all = await listLayers(database, intake);
  if (keepsSheets(intake)) return keepLayers(database, all, intake);
  const wanted = [options.where?.[LAYER] ?? []].flat();
  const chosen = all.filter(({ name }) => wanted.includes(name));
  const layers = chosen.length > 0 ? chosen : all;
  for (const layer of all.filter((other) => !layers.includes(other))) {
    for await (const { length } of database.rows(layer.table)) {
      if (length > 0) layer.intake.drop('not matching', 0, length);
    }
  }

  // If a condition names a layer, the layer's name replaces any column that is called `layer`.
  const asked = [wanted, options.cases?.where?.[LAYER] ?? []].flat();
  const namesLayer = all.some(({ name }) => asked.includes(name));
  const features = (layer: Layer): AsyncIterable<Feature[]> =>
    featuresOf(database, layer, namesLayer ? 'always' : 'if free');
  // A layer of points beside one of lines often holds the same fixes again, or only landmarks.
  const lined: Layer[] = [];
  for (const layer of layers) {
    if (!layer.onlyPoints && (await hasLines(features(layer)))) lined.push(layer);
  }
  const filled: string[] = [];
  for (const layer of layers) {
    const isLoose = lined.length > 0 && !lined.includes(layer);
    if (await readLayer(layer, features(layer), isLoose)) filled.push(layer.name);
  }
  if (filled.length === 0) throw intake.noTracks('the GeoPackage has no layer of points or lines.');
  if (filled.length > 1 && chosen.length === 0) {
    const remark = prose`it has the layers ${quoteSome(filled)}. To read only one, give ${option('where')} ${LAYER}=NAME.`;
    intake.warn(remark);
  }
}

async function hasLines(batches: AsyncIterable<Feature[]>): Promise<boolean> {
  for await (const batch of batches) {
    if (batch.some(({ lines }) => lines.length > 0)) return true;
  }
  return false;
}

/** Whether it has points or lines. Until one comes, its coordinate system does not matter. */
async function readLayer(
  layer: Layer,
  batches: AsyncIterable<Feature[]>,
  isLoose: boolean,
): Promise<boolean> {
  const { intake } = layer;
  let sink: FeatureSink | undefined;
  let filled = false;
  for await (const batch of batches) {
    for (const feature of batch) {
      const { at, lines, points, polygons } = feature;
      const isEmpty = lines.length + points.length === 0;
      filled ||= !isEmpty;
      if (isEmpty || isLoose) {
        if (polygons.length > 0) intake.drop('polygon', at, polygons.length);
        if (!isEmpty) intake.drop('loose point', at, points.length);
        else if (polygons.length === 0) intake.drop('empty geometry', at);
      } else {
        sink ??= new FeatureSink(intake, await frameOf(layer, batch));
        sink.add(feature);
      }
    }
  }
  sink?.finish();
  return filled;
}

async function frameOf(
  { crs, cartesian, intake }: Layer,
  first: readonly Feature[],
): Promise<Frame> {
  if (!crs && cartesian) return { geographic: false };
  // GDAL says "some system in degrees" of any layer whose system it was not told.
  const positions = first.flatMap(({ lines, points }) => [...lines.flat(), ...points]);
  const inDegrees = (positions as number[][]).every(([x, y]) => isInDegrees(x, y));
  return frameFor(crs, inDegrees, 'it names no coordinate system', intake);
}

import { quote } from '../../origin.js';
import { FeatureSink } from '../../records/features/feature-sink.js';
import type { Intake } from '../../tracks/intake.js';
import type { Database } from './database.js';
import { featuresOf, type Layer } from './layers.js';

/** Every layer, and every table that has no geometry, for a file that is not read as tracks. */
export async function keepLayers(
  database: Database,
  layers: readonly Layer[],
  intake: Intake,
): Promise<void> {
  const contents = await database.list('gpkg_contents');
  const tables = contents.flatMap(({ table_name, data_type }): Layer[] => {
    const name = String(table_name);
    const table = /^(attributes|aspatial)$/.test(String(data_type)) && database.table(name);
    const place = contents.length > 1 ? `${intake.file}, table ${quote(name)}` : intake.file;
    const plain = { geometryColumn: -1, onlyPoints: false, cartesian: true };
    return table ? [{ name, table, intake: intake.counting('row', place), ...plain }] : [];
  });
  for (const layer of [...layers, ...tables]) {
    const { crs } = layer;
    const sink = new FeatureSink(layer.intake, { geographic: crs !== undefined, crs });
    for await (const batch of featuresOf(
      database,
      layer,
      layers.length > 1 ? 'if free' : 'never',
    )) {
      for (const feature of batch) sink.add(feature);
    }
  }
}

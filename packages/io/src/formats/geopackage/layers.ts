import { quote } from '../../origin.js';
import { cellText, toFeature, type Feature } from '../../records/features/flatten.js';
import type { Intake } from '../../tracks/intake.js';
import { bytesAsText } from '../bytes-as-text.js';
import type { Database, NamedValues, StoredTable } from './database.js';
import { parseGeometry } from './geometry.js';
import { damaged } from './pages.js';
import type { Value } from './record.js';

/** A table of features. */
export interface Layer {
  readonly name: string;
  readonly intake: Intake;
  readonly table: StoredTable;
  readonly geometryColumn: number;
  readonly onlyPoints: boolean;
  /** Undefined if the file does not say. */
  readonly crs?: string;
  /** Whether, having no system, it is said to be planar. */
  readonly cartesian: boolean;
}

/** The property that holds the name of a feature's layer. */
export const LAYER = 'layer';
const UNDEFINED_CARTESIAN = -1;
/** A longer blob is a picture or the like, and no id. */
const LONGEST_ID_BYTES = 256;

export async function listLayers(database: Database, intake: Intake): Promise<Layer[]> {
  const systems = await database.list('gpkg_spatial_ref_sys');
  const listed = await database.list('gpkg_geometry_columns');
  const layers: Layer[] = [];
  const views: string[] = [];
  for (const { table_name, column_name, geometry_type_name, srs_id } of listed) {
    const name = String(table_name);
    const table = database.table(name);
    if (!table) {
      if (!database.has(name)) throw damaged(intake);
      views.push(name);
      continue;
    }
    const geometryColumn = table.columns.findIndex(
      (column) => column.name.toLowerCase() === String(column_name).toLowerCase(),
    );
    if (geometryColumn < 0) throw damaged(intake);
    const place = listed.length > 1 ? `${intake.file}, layer ${quote(name)}` : intake.file;
    layers.push({
      name,
      intake: intake.counting('feature', place),
      table,
      geometryColumn,
      onlyPoints: /^(multi)?point$/i.test(cellText(geometry_type_name)),
      crs: crsIn(systems.find((system) => system.srs_id === srs_id) ?? {}),
      cartesian: srs_id === UNDEFINED_CARTESIAN,
    });
  }
  for (const name of views) {
    const remark = `the layer ${quote(name)} is a view, which cannot be read. To store its features, run: ogr2ogr new.gpkg old.gpkg`;
    if (layers.length === 0) throw intake.fault(remark);
    intake.warnOnce('view', remark);
  }
  return layers;
}

/** The definition is preferred, as it serves even where its code is unknown. */
function crsIn(system: NamedValues): string | undefined {
  const authority = cellText(system.organization).toUpperCase();
  const number = cellText(system.organization_coordsys_id);
  const code = /^(EPSG|ESRI)$/.test(authority) ? `${authority}:${number}` : undefined;
  const definition = [system.definition, system.definition_12_063]
    .map(cellText)
    .find((text) => /^(?!LOCAL_CS|ENGCRS)\w+\s*\[/i.test(text));
  return !code || definition?.includes(number) ? definition : code;
}

/**
 * A layer's features, a few at a time. `named` says when its name is among their properties: a
 * column may have that place.
 */
export async function* featuresOf(
  database: Database,
  { name, intake, table, geometryColumn }: Layer,
  named: 'always' | 'if free' | 'never',
): AsyncIterable<Feature[]> {
  const isFree = table.columns.every((column) => column.name !== LAYER);
  const isNamed = named === 'always' || (named === 'if free' && isFree);
  let at = 0;
  for await (const rows of database.rows(table)) {
    yield rows.map((row) => {
      const properties: Record<string, unknown> = {};
      table.columns.forEach((column, i) => {
        if (i !== geometryColumn) properties[column.name] = propertyOf(row[i], column.type);
      });
      if (isNamed) properties[LAYER] = name;
      const geometry = parseGeometry(row[geometryColumn] ?? null, intake, ++at);
      return toFeature({ geometry, properties }, at, intake);
    });
  }
}

function propertyOf(value: Value, type: string): unknown {
  if (type === 'BOOLEAN' && typeof value === 'number') return value !== 0;
  if (!(value instanceof Uint8Array)) return value;
  return value.length <= LONGEST_ID_BYTES ? bytesAsText(value) : null;
}

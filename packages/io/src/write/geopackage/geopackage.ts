import { boundsOf } from '@tmtb/geom/internal';
import type { Cell, FieldType, Tables } from '@tmtb/core/internal';
import { columnName } from '../tables.js';
import { blobOf, pointsOf } from './geometry.js';
import { layersOf, projectedLayersOf, type Layer, type VisitLines } from './layers.js';
import { sqliteFile, type SqlTable, type Value } from './sqlite.js';
import { DEGREES, PLANAR, REQUIRED, systemOf, type System } from './systems.js';

/** "GPKG", and version 1.2, which older programs read without a warning. */
const APPLICATION = { id: 0x47504b47, version: 10_200 };
/** The format wants a time of last change. A fixed one keeps the same answer the same file. */
const CHANGED = '1970-01-01T00:00:00.000Z';

const SQL_TYPES: Record<FieldType, string> = {
  text: 'TEXT',
  integer: 'MEDIUMINT',
  real: 'REAL',
  length: 'REAL',
  seconds: 'REAL',
  boolean: 'BOOLEAN',
  time: 'DATETIME',
};

export function asGeoPackage(answer: Tables, lines: VisitLines): Uint8Array<ArrayBuffer> {
  const { projection, unit } = answer;
  const own = projection && systemOf(projection);
  const projected = own && projectedLayersOf(answer, lines, projection);
  const system = projected ? own : unit === 'm' ? DEGREES : PLANAR;
  const layers = (projected ?? layersOf(answer, lines)).sort((a, b) => (a.name < b.name ? -1 : 1));
  const tables = [
    systemsTable([...new Set([...REQUIRED, system])]),
    contentsTable(layers, system),
    geometryTable(layers, system),
    ...layers.map((layer) => featureTable(layer, system, unit === 'm')),
  ];
  return sqliteFile(tables, APPLICATION);
}

function systemsTable(systems: System[]): SqlTable {
  systems.sort((a, b) => a.id - b.id);
  return {
    name: 'gpkg_spatial_ref_sys',
    columns:
      'srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL, organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT',
    rows: systems.map(({ id, name, organization, definition }) => [
      name,
      null,
      organization,
      id,
      definition,
      null,
    ]),
    keys: systems.map(({ id }) => id),
  };
}

function contentsTable(layers: readonly Layer[], { id }: System): SqlTable {
  return {
    name: 'gpkg_contents',
    columns:
      "table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')), min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id)",
    rows: layers.map((layer) => [
      layer.name,
      'features',
      layer.name,
      '',
      CHANGED,
      ...extentOf(layer),
      id,
    ]),
    unique: [[0], [2]],
  };
}

function geometryTable(layers: readonly Layer[], { id }: System): SqlTable {
  return {
    name: 'gpkg_geometry_columns',
    columns:
      'table_name TEXT NOT NULL REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name), UNIQUE (table_name)',
    rows: layers.map((layer) => [layer.name, 'geom', layer.type, id, Number(hasHeight(layer)), 0]),
    unique: [[0, 1], [0]],
  };
}

function featureTable(layer: Layer, { id }: System, geographic: boolean): SqlTable {
  const { name, type, fields, shapes } = layer;
  const columns = fields.map(
    (field) => `"${columnName(field, geographic).replaceAll('"', '""')}" ${SQL_TYPES[field.type]}`,
  );
  const withHeight = hasHeight(layer);
  return {
    name,
    columns: ['fid INTEGER PRIMARY KEY NOT NULL', `geom ${type}`, ...columns].join(', '),
    rows: shapes.map((shape, row) => [
      null,
      shape ? blobOf(shape, id, withHeight) : null,
      ...fields.map((field) => valueOf(field.cells[row], field.type)),
    ]),
  };
}

function valueOf(cell: Cell, type: FieldType): Value {
  if (typeof cell === 'boolean') return Number(cell);
  // Here a time must show its milliseconds.
  return type === 'time' && cell ? new Date(cell).toISOString() : cell;
}

function hasHeight({ shapes }: Layer): boolean {
  const first = shapes.find(Boolean);
  return first !== undefined && pointsOf(first)[0]?.length > 2;
}

function extentOf({ shapes }: Layer): Value[] {
  const points = shapes.flatMap((shape) => (shape ? pointsOf(shape) : []));
  const extent = boundsOf(points.flatMap(([x, y]) => [x, y]));
  return extent.map((bound) => (Number.isFinite(bound) ? bound : null));
}

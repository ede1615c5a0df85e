import initSqlJs, { type SqlValue } from 'sql.js';

const { Database } = await initSqlJs();

/** A type of well-known binary, and its numbers (a point), its positions (a line) or its members. */
export type Wkb = readonly [type: number, content: number[] | number[][] | Wkb[]];

export interface LayerPlan {
  /** The SQL of the columns that follow `fid` and `geom`. */
  readonly columns?: string;
  readonly rows: readonly (readonly [Wkb | Uint8Array | null, ...SqlValue[]])[];
  readonly srs?: number;
}

export const point = (...numbers: number[]): Wkb => [1, numbers];
export const line = (...numbers: number[]): Wkb => [
  2,
  numbers.flatMap((x, i) => (i % 2 === 0 ? [[x, numbers[i + 1]]] : [])),
];

function wkb([type, content]: Wkb, bigEndian: boolean): Uint8Array {
  const whole = (value: number): Uint8Array => {
    const bytes = Buffer.from(Uint32Array.of(value).buffer);
    return bigEndian ? bytes.swap32() : bytes;
  };
  const doubles = (numbers: number[]): Uint8Array => {
    const bytes = Buffer.from(new Float64Array(numbers).buffer);
    return bigEndian ? bytes.swap64() : bytes;
  };
  const start = [Uint8Array.of(Number(!bigEndian)), whole(type)];
  if (type % 1000 === 1) return Buffer.concat([...start, doubles(content as number[])]);
  const body = [2, 8].includes(type % 1000)
    ? [doubles((content as number[][]).flat())]
    : (content as Wkb[]).map((member) => wkb(member, !bigEndian));
  return Buffer.concat([...start, whole(content.length), ...body]);
}

/** A geometry as a GeoPackage stores it. Lines have an envelope, and byte orders alternate. */
function blob(geometry: Wkb): Uint8Array {
  const envelope = new Array<number>(geometry[0] === 1 ? 0 : 32).fill(0);
  const flags = envelope.length > 0 ? 0b011 : 0b001;
  const header = Uint8Array.of(71, 80, 0, flags, 0, 0, 0, 0, ...envelope);
  return Buffer.concat([header, wkb(geometry, false)]);
}

/** Written by SQLite itself, which runs `before` first and `after` last. */
export function geoPackage(layers: Record<string, LayerPlan>, before = '', after = ''): Uint8Array {
  const database = new Database();
  database.run(`PRAGMA page_size = 512; ${before};
    CREATE TABLE gpkg_contents (table_name TEXT NOT NULL PRIMARY KEY);
    CREATE TABLE gpkg_spatial_ref_sys (
      srs_id INTEGER NOT NULL PRIMARY KEY, organization, organization_coordsys_id, definition);
    INSERT INTO gpkg_spatial_ref_sys VALUES (-1, 'NONE', -1, 'undefined'),
      (0, 'NONE', 0, 'undefined'), (4326, 'epsg', 4326, 'undefined'), (7, 'EPSG', 32633, 'undefined');
    CREATE TABLE gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id)`);
  for (const [name, { columns, rows, srs = 4326 }] of Object.entries(layers)) {
    const others = columns ? `, ${columns}` : '';
    database.run(`CREATE TABLE "${name}" (fid INTEGER PRIMARY KEY, geom GEOMETRY${others})`);
    database.run(`INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', 'GEOMETRY', ?)`, [
      name,
      srs,
    ]);
    for (const [geometry, ...cells] of rows) {
      const stored = geometry && (geometry instanceof Uint8Array ? geometry : blob(geometry));
      const marks = ', ?'.repeat(cells.length);
      database.run(`INSERT INTO "${name}" VALUES (NULL, ?${marks})`, [stored, ...cells]);
    }
  }
  if (after) database.run(after);
  const bytes = database.export();
  database.close();
  return bytes;
}

export function plainDatabase(sql: string): Uint8Array {
  return new Database().run(sql).export();
}

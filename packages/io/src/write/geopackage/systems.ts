import type { Projection } from '@tmtb/core/internal';

/** A row of `gpkg_spatial_ref_sys`. */
export interface System {
  readonly id: number;
  readonly name: string;
  readonly organization: string;
  readonly definition: string;
}

const WGS84_WKT =
  'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]';
/** The number for a system that has no code. */
const UNLISTED = 100_000;

const undefinedAs = (id: number, name: string): System => ({
  id,
  name,
  organization: 'NONE',
  definition: 'undefined',
});

export const PLANAR = undefinedAs(-1, 'Undefined Cartesian SRS');
export const DEGREES: System = {
  id: 4326,
  name: 'WGS 84',
  organization: 'EPSG',
  definition: WGS84_WKT,
};
/** Every GeoPackage must list these. */
export const REQUIRED = [PLANAR, undefinedAs(0, 'Undefined geographic SRS'), DEGREES];

/** Undefined if the system has neither a code nor a definition that the format can hold. */
export function systemOf({ name, definition }: Projection): System | undefined {
  const [, organization = 'NONE', code] = /^(EPSG|ESRI):(\d+)$/.exec(name) ?? [];
  if (!definition) return undefined;
  // The format wants WKT. A PROJ string goes into it as GDAL itself would put it there.
  const authority = code ? `,AUTHORITY["${organization}","${code}"]` : '';
  const wkt = definition.startsWith('+')
    ? `PROJCS["${code ? name : 'unnamed'}",${WGS84_WKT},PROJECTION["custom_proj4"],UNIT["metre",1],EXTENSION["PROJ4","${definition}"]${authority}]`
    : definition;
  return { id: Number(code ?? UNLISTED), name, organization, definition: wkt };
}

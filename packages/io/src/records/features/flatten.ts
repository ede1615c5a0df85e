import { quote, type Origin } from '../../origin.js';

export type Members = Readonly<Record<string, unknown>>;

/** A feature, with its geometry sorted into lines and points. Positions are not checked yet. */
export interface Feature {
  /** Its 1-based place in the source. */
  readonly at: number;
  readonly id: unknown;
  readonly properties: Members;
  readonly lines: (readonly unknown[])[];
  readonly points: unknown[];
  /** One entry for each Polygon or MultiPolygon, with the coordinates of a MultiPolygon. */
  readonly polygons: unknown[];
  /** The coordinate system that it, or a collection around it, names. */
  crs?: string;
}

const DEEPEST_NESTING = 32;

const GEOJSON_TYPE = /^((Multi)?(Point|LineString|Polygon)|Feature|\w+Collection|Topology)$/i;

export function isObject(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function membersOf(value: unknown): Members {
  return isObject(value) ? value : {};
}

/** Whether a value is meant as GeoJSON. A plain record may have a `type` too, such as "point". */
export function isGeoJson(value: unknown): boolean {
  if (Array.isArray(value)) return isGeoJson(value[0]);
  const members = ['features', 'geometry', 'geometries', 'coordinates', 'properties', 'arcs'];
  return (
    isObject(value) &&
    GEOJSON_TYPE.test(cellText(value.type)) &&
    members.some((name) => name in value)
  );
}

/**
 * Lists the features of a collection, a feature, a bare geometry, or an array of these. `before`
 * features of the source have come already, and `outerCrs` is named by a collection around them.
 */
export function flatten(value: unknown, origin: Origin, before = 0, outerCrs?: string): Feature[] {
  const features: Feature[] = [];
  const visit = (node: unknown, depth: number, inherited?: string): void => {
    const at = before + features.length + 1;
    if (depth > DEEPEST_NESTING) throw origin.fault('collections are nested too deeply.', at);
    if (Array.isArray(node)) return node.forEach((member) => visit(member, depth + 1, inherited));
    if (!isObject(node) || typeof node.type !== 'string' || node.type === 'Topology') {
      throw origin.fault(
        'this is not GeoJSON: expected a FeatureCollection, a Feature or a geometry. Export it as GeoJSON or CSV.',
        at > 1 ? at : undefined,
      );
    }
    const crs = crsOf(node) ?? inherited;
    if (node.type === 'FeatureCollection') {
      return visit(listIn(node.features, 'features', origin, at), depth + 1, crs);
    }
    const feature = toFeature(
      node.type === 'Feature' ? node : { ...node, geometry: node },
      at,
      origin,
    );
    feature.crs ??= crs;
    features.push(feature);
  };
  visit(value, 0, outerCrs);
  return features;
}

/** Sorts the geometry of an object that has the members of a GeoJSON feature. */
export function toFeature(node: Members, at: number, origin: Origin): Feature {
  const { id, geometry } = node;
  const properties = membersOf(node.properties);
  const feature = { at, id, properties, lines: [], points: [], polygons: [], crs: undefined };
  addGeometry(feature, geometry, origin, 0);
  return feature;
}

function addGeometry(feature: Feature, geometry: unknown, origin: Origin, depth: number): void {
  const { at, lines, points } = feature;
  if (geometry === null || geometry === undefined) return;
  if (depth > DEEPEST_NESTING) throw origin.fault('collections are nested too deeply.', at);
  if (!isObject(geometry)) throw origin.fault('the geometry is not an object.', at);
  feature.crs = crsOf(geometry) ?? feature.crs;
  const list = (value: unknown): readonly unknown[] => listIn(value, 'coordinates', origin, at);
  const addLine = (line: unknown): void => {
    if (list(line).length > 0) lines.push(list(line));
  };
  const coordinates = geometry.coordinates ?? [];
  switch (geometry.type) {
    case 'LineString':
      return addLine(coordinates);
    case 'MultiLineString':
      return list(coordinates).forEach(addLine);
    case 'Point':
      if (list(coordinates).length > 0) points.push(coordinates);
      return;
    case 'MultiPoint':
      return list(coordinates).forEach((point) => points.push(point));
    case 'Polygon':
      return void feature.polygons.push([coordinates]);
    case 'MultiPolygon':
      return void feature.polygons.push(coordinates);
    case 'GeometryCollection':
      return listIn(geometry.geometries, 'geometries', origin, at).forEach((member) =>
        addGeometry(feature, member, origin, depth + 1),
      );
    default: {
      // Untrimmed, since a stray space may be the fault.
      const type = typeof geometry.type === 'string' ? geometry.type : cellText(geometry.type);
      throw origin.fault(
        `${quote(type)} is not a GeoJSON type, such as Feature or LineString.`,
        at,
      );
    }
  }
}

function listIn(value: unknown, member: string, origin: Origin, at: number): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw origin.fault(`expected a list in "${member}".`, at);
}

/** The name in an object's `crs` member, if it has one. */
export function crsOf({ crs }: Members): string | undefined {
  if (crs === undefined || crs === null) return undefined;
  const described = membersOf(membersOf(crs).properties);
  return nestedText(described.name ?? described.code ?? described.href ?? crs) || undefined;
}

/** As `cellText`, but a list or an object is written as JSON, since it may be a geometry. */
export function nestedText(value: unknown): string {
  if (!Array.isArray(value) && (!isObject(value) || value instanceof Date)) return cellText(value);
  return JSON.stringify(value, (_, member: unknown) =>
    typeof member === 'bigint' ? Number(member) : member,
  );
}

/** A property as the text that a table would hold. */
export function cellText(value: unknown): string {
  if (typeof value === 'string') return value.trim();
  if (value instanceof Date) return value.toJSON() ?? '';
  const plain =
    typeof value === 'number' || typeof value === 'boolean' || typeof value === 'bigint';
  return plain ? String(value) : '';
}

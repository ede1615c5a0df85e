import { quote, type Origin } from '../origin.js';

export type Members = Readonly<Record<string, unknown>>;

/** A feature, with its geometry sorted into lines and points. Positions are not checked yet. */
export interface Feature {
  /** Its 1-based place in the source. */
  readonly at: number;
  readonly id: unknown;
  readonly properties: Members;
  readonly lines: (readonly unknown[])[];
  readonly points: unknown[];
  polygons: number;
}

const DEEPEST_NESTING = 32;

/** WGS84, and the datums in degrees that lie within a metre or two of it. */
const DEGREES = /(^|\D)(crs:?8[34]|wgs ?84|4326|4979|4269|4258|4283|7844|4167|4617|6318)$/i;

export function isObject(value: unknown): value is Members {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** Lists the features of a collection, a feature, a bare geometry, or an array of these. */
export function flatten(value: unknown, origin: Origin): Feature[] {
  const features: Feature[] = [];
  const visit = (node: unknown, depth: number): void => {
    const at = features.length + 1;
    if (depth > DEEPEST_NESTING) throw origin.fault('collections are nested too deeply.', at);
    if (Array.isArray(node)) return node.forEach((member) => visit(member, depth + 1));
    if (!isObject(node) || typeof node.type !== 'string' || node.type === 'Topology') {
      throw origin.fault(
        'this is not GeoJSON: expected a FeatureCollection, a Feature or a geometry. Save other records as CSV.',
        at > 1 ? at : undefined,
      );
    }
    checkCrs(node, origin);
    if (node.type === 'FeatureCollection') {
      return visit(listIn(node.features, 'features', origin, at), depth + 1);
    }
    const properties = isObject(node.properties) ? node.properties : {};
    const feature: Feature = { at, id: node.id, properties, lines: [], points: [], polygons: 0 };
    addGeometry(feature, node.type === 'Feature' ? node.geometry : node, origin, depth);
    features.push(feature);
  };
  visit(value, 0);
  return features;
}

function addGeometry(feature: Feature, geometry: unknown, origin: Origin, depth: number): void {
  const { at, lines, points } = feature;
  if (geometry === null || geometry === undefined) return;
  if (depth > DEEPEST_NESTING) throw origin.fault('collections are nested too deeply.', at);
  if (!isObject(geometry)) throw origin.fault('the geometry is not an object.', at);
  checkCrs(geometry, origin);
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
    case 'MultiPolygon':
      feature.polygons++;
      return;
    case 'GeometryCollection':
      return listIn(geometry.geometries, 'geometries', origin, at).forEach((member) =>
        addGeometry(feature, member, origin, depth + 1),
      );
    default:
      throw origin.fault(
        `${quote(cellText(geometry.type))} is not a GeoJSON type, such as Feature or LineString.`,
        at,
      );
  }
}

function listIn(value: unknown, member: string, origin: Origin, at: number): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw origin.fault(`expected a list in "${member}".`, at);
}

function checkCrs({ crs }: Members, origin: Origin): void {
  if (crs === undefined || crs === null) return;
  const described = isObject(crs) && isObject(crs.properties) ? crs.properties : {};
  const name = cellText(described.name ?? described.code ?? described.href ?? crs);
  if (DEGREES.test(name)) return;
  throw origin.fault(
    `its crs is ${quote(name)}, but only longitude and latitude can be read. Export it as WGS84 (EPSG:4326).`,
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

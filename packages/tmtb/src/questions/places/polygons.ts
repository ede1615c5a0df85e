import { badOption, prose, type InputError } from '@tmtb/core/internal';
import { isInDegrees, type Point, type Polygon } from '@tmtb/geom/internal';
import type { GeoJson } from '@tmtb/io/geojson';
import { option } from '../../options/types.js';

/** Far above what GeoJSON needs: a collection of features that hold collections of geometries. */
const DEEPEST = 16;

/** Every polygon in some GeoJSON. Anything else in it is refused, since it encloses nothing. */
export function polygonsOf(area: GeoJson, geographic: boolean, key: 'avoid' | 'within'): Polygon[] {
  const place = prose`${option(key)}${typeof area?.name === 'string' ? ` ${area.name}` : ''}`;
  const fault = (complaint: string): InputError => badOption(prose`${place}: ${complaint}`);
  const listOf = (value: unknown, what: string): unknown[] => {
    if (Array.isArray(value)) return value;
    throw fault(`expected a list of ${what}. Check that this is valid GeoJSON.`);
  };

  const toPoint = (position: unknown): Point => {
    const [x, y] = listOf(position, 'coordinates') as number[];
    if (!Number.isFinite(x) || !Number.isFinite(y)) {
      throw fault(`the position ${JSON.stringify(position).slice(0, 40)} is not two numbers.`);
    }
    if (geographic && !isInDegrees(x, y)) {
      throw fault(
        `[${x}, ${y}] is not a longitude and a latitude, as the tracks are. Save the polygons in WGS84.`,
      );
    }
    return [x, y];
  };
  const toRing = (ring: unknown): Point[] => {
    const corners = listOf(ring, 'positions').map(toPoint);
    if (corners.length < 3)
      throw fault(`a ring has ${corners.length} positions, and needs at least 3.`);
    return corners;
  };
  const toPolygon = (rings: unknown): Polygon => listOf(rings, 'rings').map(toRing);

  const collect = (value: unknown, depth: number): Polygon[] => {
    if (depth > DEEPEST) throw fault(`collections are nested more than ${DEEPEST} deep.`);
    const { type, features, geometry, geometries, coordinates } = (value ?? {}) as Partial<GeoJson>;
    const within = (member: unknown): Polygon[] => collect(member, depth + 1);
    if (type === 'FeatureCollection') return listOf(features, 'features').flatMap(within);
    if (type === 'GeometryCollection') return listOf(geometries, 'geometries').flatMap(within);
    if (type === 'Feature') return geometry === null ? [] : within(geometry);
    if (type === 'MultiPolygon') return listOf(coordinates, 'polygons').map(toPolygon);
    if (type === 'Polygon') return [toPolygon(coordinates)];
    const found =
      typeof type === 'string'
        ? `a ${JSON.stringify(type.slice(0, 40))}`
        : 'something that is not GeoJSON';
    throw fault(
      `found ${found}, but only polygons enclose an area. Remove it, or buffer it into a polygon.`,
    );
  };

  const polygons = collect(area, 0).filter((rings) => rings.length > 0);
  if (polygons.length === 0) throw fault('there is no polygon in it.');
  return polygons;
}

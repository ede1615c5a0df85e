import { wrapLongitude } from '@tmtb/earth/internal';
import type { Area, Point, Polygon } from '@tmtb/geom/internal';
import type { AnyAnswer, Disc } from './answer.js';
import { keptOnMap } from './antimeridian.js';
import { enclosingPolygons } from './enclosing.js';
import type { Cell } from './field.js';
import { jsonText } from './json-text.js';
import { tablesOf, type Table } from './tables.js';

export type Geometry =
  | { readonly type: 'Point'; readonly coordinates: Point }
  | { readonly type: 'Polygon'; readonly coordinates: Polygon }
  | { readonly type: 'MultiPolygon'; readonly coordinates: readonly Polygon[] };

export interface Feature {
  readonly type: 'Feature';
  readonly properties: Readonly<Record<string, Cell>> & {
    readonly kind: 'ball' | 'center' | 'core' | 'touch' | 'area';
  };
  readonly geometry: Geometry;
}

/** The ball, the centre and any core of each site, any area of a reach, and then every touch. */
export function featuresOf(result: AnyAnswer): Feature[] {
  const [{ unit }, { sites, cores, touches, area }] = [result, tablesOf(result)];
  const geographic = unit === 'm';
  const pointAt = ([x, y = 0, ...rest]: Point): Geometry => ({
    type: 'Point',
    coordinates: [geographic ? wrapLongitude(x) : x, y, ...rest.slice(0, 1)],
  });
  const discOf = (disc: Disc): Geometry => {
    const polygons = enclosingPolygons(disc, geographic);
    return polygons.length === 1
      ? { type: 'Polygon', coordinates: polygons[0] }
      : { type: 'MultiPolygon', coordinates: polygons };
  };

  return [
    ...sites.rows.flatMap((site, i) => [
      feature({ kind: 'ball', ...rowOf(sites, i), unit }, discOf(site)),
      feature({ kind: 'center', ...rowOf(sites, i), unit }, pointAt(site.center)),
      ...(cores
        ? [feature({ kind: 'core', ...rowOf(cores, i), unit }, discOf(cores.rows[i]))]
        : []),
    ]),
    ...(area ? [areaFeature(area, unit)] : []),
    ...touches.rows.map(({ point }, i) => {
      const { id: track, ...rest } = rowOf(touches, i);
      return feature({ kind: 'touch', track, ...rest }, pointAt(point));
    }),
  ];
}

function feature(properties: Feature['properties'], geometry: Geometry): Feature {
  return { type: 'Feature', properties, geometry };
}

function rowOf({ fields }: Table<unknown>, row: number): Record<string, Cell> {
  return Object.fromEntries(fields.map(({ name, cells }) => [name, cells[row]]));
}

function areaFeature({ polygons, size, resolution }: Area, unit: AnyAnswer['unit']): Feature {
  const coordinates = unit === 'm' ? polygons.flatMap(keptOnMap) : polygons;
  return feature({ kind: 'area', size, resolution, unit }, { type: 'MultiPolygon', coordinates });
}

/**
 * Each site as a polygon around its ball and as a point, and each touch as a point. Geographic
 * results follow RFC 7946. Planar ones keep their own coordinates, which that does not allow.
 */
export function resultGeoJson(result: AnyAnswer): string {
  return jsonText({ type: 'FeatureCollection', features: featuresOf(result) });
}

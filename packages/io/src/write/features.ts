import type { Area, Cell, Disc, Tables } from '@tmtb/core/internal';
import type { Point, Polygon } from '@tmtb/geom/internal';
import { wrapLongitude } from '@tmtb/earth/internal';
import { allKeptOnMap } from './antimeridian.js';
import { enclosingPolygons } from './enclosing.js';
import { jsonText } from './json-text.js';
import { discTable, touchTable, type Table } from './tables.js';

export type Geometry =
  | { readonly type: 'Point'; readonly coordinates: Point }
  | { readonly type: 'Polygon'; readonly coordinates: Polygon }
  | { readonly type: 'MultiPolygon'; readonly coordinates: readonly Polygon[] };

export interface Feature {
  readonly type: 'Feature';
  readonly properties: Readonly<Record<string, Cell>> & {
    readonly kind: 'ball' | 'center' | 'core' | 'touch' | 'area' | 'contour';
  };
  readonly geometry: Geometry;
}

/** Any contours, the largest first so that it hides no other; the ball, the centre and any core of each site, any area of a reach, and then every touch. */
export function featuresOf(tables: Tables): Feature[] {
  const { unit, area, contours = [] } = tables;
  const [sites, touches] = [discTable(tables.sites, tables.siteFields), touchTable(tables)];
  const cores = tables.cores && discTable(tables.cores);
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
    ...contours
      .toReversed()
      .map(({ level, size, polygons }) =>
        feature({ kind: 'contour', level, size, unit }, multiPolygon(polygons, unit)),
      ),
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

function areaFeature({ polygons, size, resolution }: Area, unit: Tables['unit']): Feature {
  return feature({ kind: 'area', size, resolution, unit }, multiPolygon(polygons, unit));
}

function multiPolygon(polygons: readonly Polygon[], unit: Tables['unit']): Geometry {
  return {
    type: 'MultiPolygon',
    coordinates: unit === 'm' ? allKeptOnMap(polygons) : polygons,
  };
}

export function asGeoJson(tables: Tables): string {
  return jsonText({ type: 'FeatureCollection', features: featuresOf(tables) });
}

import type { Box, Point } from '@tmtb/geom/internal';
import L from 'leaflet';
import { longerSide, middleOf } from '../scene/box.js';
import type { Scene } from '../scene/scene.js';

/** Pixels across at zoom 0, as street tiles have it. */
const WORLD = 256;

/** Leaflet sees only the sheet: its "latitude" is y and its "longitude" x, whatever the data. */
export function sheetCrs({ projection, bounds }: Scene): L.CRS {
  const isPlane = projection.kind === 'plane';
  const [x, y] = isPlane ? middleOf(bounds) : [-180, 180];
  const scale = WORLD / (isPlane ? longerSide(bounds) : 360);
  return Object.assign(Object.create(L.CRS.Simple) as L.CRS, {
    transformation: new L.Transformation(scale, -x * scale, -scale, y * scale),
    ...(projection.kind === 'mercator' && { wrapLng: [-180, 180] }),
  });
}

export function toLatLng([x, y]: Point): L.LatLng {
  return L.latLng(y, x);
}

export function toBounds([west, south, east, north]: Box): L.LatLngBounds {
  return L.latLngBounds([south, west], [north, east]);
}

export function pixelsPerUnit(map: L.Map, zoom = map.getZoom()): number {
  // A step as large as the coordinates is not lost in their rounding.
  const step = Math.abs(map.unproject([0, 0], 0).lng) || 1;
  return (map.project([0, step], zoom).x - map.project([0, 0], zoom).x) / step;
}

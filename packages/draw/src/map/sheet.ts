import type { Box, Point } from '@tmtb/geom/internal';
import type { Shape } from '../look/shapes.js';
import { longerSide, middleOf, pointsOf } from '../scene/geometry.js';
import type { Scene } from '../scene/scene.js';
import L from 'leaflet';

/** Pixels across at zoom 0, as street tiles have it. */
const WORLD = 256;

/** Beyond any zoom that a map allows. */
export const ANY_ZOOM = { minZoom: -64, maxZoom: 64 };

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

/** A shape as Leaflet's paths. Only those of a track or with a name take the pointer. */
export function shapeLayer(
  { kind, lines, pen, track, name }: Shape,
  renderer: L.Renderer,
): L.Layer {
  const options: L.PolylineOptions = {
    renderer,
    interactive: track !== undefined || name !== undefined,
    bubblingMouseEvents: false,
    stroke: pen.stroke !== undefined,
    color: pen.stroke,
    weight: pen.width ?? 0,
    opacity: pen.opacity ?? 1,
    dashArray: pen.dash,
    lineCap: pen.dash ? 'butt' : 'round',
    fill: pen.fill !== undefined,
    fillColor: pen.fill,
    fillOpacity: pen.fillOpacity ?? 1,
    fillRule: kind === 'union' ? 'nonzero' : 'evenodd',
    // By default Leaflet flattens curves by a whole pixel, which shows on a circle.
    smoothFactor: 0.4,
  };
  if (kind === 'dots') {
    const dot = { ...options, radius: pen.radius ?? 1 };
    return L.featureGroup(lines.map((line) => L.circleMarker(toLatLng(line), dot)));
  }
  const latLngs = lines.map((line) => pointsOf(line).map(toLatLng));
  return kind === 'lines' ? L.polyline(latLngs, options) : L.polygon(latLngs, options);
}

import L from 'leaflet';
import type { Shape } from '../look/shapes.js';
import { pointsOf } from '../scene/line.js';
import { toLatLng } from './sheet-crs.js';

/** A shape as Leaflet's paths. Only those of a track take the pointer. */
export function shapeLayer({ kind, lines, pen, track }: Shape, renderer: L.Renderer): L.Layer {
  const options: L.PolylineOptions = {
    renderer,
    interactive: track !== undefined,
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

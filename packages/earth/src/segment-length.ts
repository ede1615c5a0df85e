import { distance } from '@tmtb/geom/internal';
import { toEarthCentered } from './earth-centered.js';
import { shortestArc } from './ellipsoid.js';
import { routeBetween } from './geodesic.js';

/** Metres. Up to this chord, one radius of curvature serves everywhere, to a few micrometres. */
const SHORT_CHORD = 5000;

/** The length of the geodesic between two fixes of a buffer of longitudes and latitudes. */
export function metresBetweenFixes(degrees: Float64Array, from: number, to: number): number {
  const a = [degrees[2 * from], degrees[2 * from + 1]];
  const b = [degrees[2 * to], degrees[2 * to + 1]];
  const chord = distance(toEarthCentered(a), toEarthCentered(b));
  return chord <= SHORT_CHORD ? shortestArc(chord) : routeBetween(a, b).length;
}

import geographiclib from 'geographiclib-geodesic';
import type { Point, Track } from './brute-force.js';
import { leastValue } from './golden-section.js';

const { WGS84 } = geographiclib.Geodesic;
const STRETCHES = 6;

export function metresBetween(a: Point, b: Point): number {
  return WGS84.Inverse(a[1], a[0], b[1], b[0]).s12 ?? NaN;
}

/** The point `metres` from `from` at an azimuth in degrees. */
export function pointFrom(from: Point, azimuth: number, metres: number): number[] {
  const { lon2 = NaN, lat2 = NaN } = WGS84.Direct(from[1], from[0], azimuth, metres);
  return [lon2, lat2];
}

/** A line search on several stretches of every geodesic. */
export function metresToTrack(point: Point, track: Track): number {
  let least = Math.min(...track.map((fix) => metresBetween(point, fix)));
  for (let i = 1; i < track.length; i++) {
    const [a, b] = [track[i - 1], track[i]];
    const { azi1 = NaN, s12 = NaN } = WGS84.Inverse(a[1], a[0], b[1], b[0]);
    const at = (share: number): number => metresBetween(point, pointFrom(a, azi1, share * s12));
    for (let k = 0; k < STRETCHES; k++) {
      least = Math.min(least, leastValue(at, k / STRETCHES, (k + 1) / STRETCHES, 55));
    }
  }
  return least;
}

import geographiclib from 'geographiclib-geodesic';
import type { Point, Track } from './brute-force.js';
import { leastValue } from './golden-section.js';
import { range } from './inputs.js';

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

/** Samples every geodesic, and searches along it on both sides of each dip. */
export function metresToTrack(point: Point, track: Track): number {
  let least = Math.min(...track.map((fix) => metresBetween(point, fix)));
  for (let i = 1; i < track.length; i++) {
    const [a, b] = [track[i - 1], track[i]];
    const line = WGS84.InverseLine(a[1], a[0], b[1], b[0]);
    const at = (stretches: number): number => {
      const { lon2 = NaN, lat2 = NaN } = line.Position((line.s13 * stretches) / STRETCHES);
      return metresBetween(point, [lon2, lat2]);
    };
    const samples = range(STRETCHES + 1, at);
    samples.forEach((sample, k) => {
      const [before, after] = [Math.max(0, k - 1), Math.min(STRETCHES, k + 1)];
      if (sample <= samples[before] && sample <= samples[after])
        least = Math.min(least, leastValue(at, before, after, 57));
    });
  }
  return least;
}

import { norm, RADIANS, turnsTowards, type Point } from '@tmtb/geom/internal';
import geographiclib from 'geographiclib-geodesic';

const { WGS84 } = geographiclib.Geodesic;

/** The shortest way from one point to another. Azimuths are radians clockwise from north. */
export interface Route {
  readonly length: number;
  readonly departure: number;
  readonly arrival: number;
}

/** A point of a geodesic, and the azimuth in which the geodesic runs there. */
export interface Station {
  readonly point: number[];
  readonly heading: number;
}

export interface Geodesic {
  readonly length: number;
  stationAt(along: number): Station;
}

export function routeBetween(from: Point, to: Point): Route {
  const { s12 = NaN, azi1 = NaN, azi2 = NaN } = WGS84.Inverse(from[1], from[0], to[1], to[0]);
  return { length: s12, departure: azi1 * RADIANS, arrival: azi2 * RADIANS };
}

/** Where a route ends on the azimuthal equidistant map about its start: metres east and north. */
export function onMap({ length, departure }: Route): number[] {
  return [length * Math.sin(departure), length * Math.cos(departure)];
}

/** The point that the same map about `center` shows at `offset`. */
export function fromMap(center: Point, offset: Point): number[] {
  const azimuth = Math.atan2(offset[0], offset[1]) / RADIANS;
  const { lon2 = NaN, lat2 = NaN } = WGS84.Direct(center[1], center[0], azimuth, norm(offset));
  return [lon2, lat2];
}

export function geodesicBetween(from: Point, to: Point): Geodesic {
  const line = WGS84.InverseLine(from[1], from[0], to[1], to[0]);
  return {
    length: line.s13,
    stationAt(along) {
      const { lon2 = NaN, lat2 = NaN, azi2 = NaN } = line.Position(along);
      // The ends are the fixes themselves, free of rounding.
      const end = along === 0 ? from : along === line.s13 ? to : undefined;
      if (!end) return { point: [lon2, lat2], heading: azi2 * RADIANS };
      // At a pole the fix may name any meridian, and north turns with it.
      const turn = wrapLongitude(end[0] - lon2) * Math.sin(lat2 * RADIANS);
      return { point: [wrapLongitude(end[0]), end[1]], heading: (azi2 + turn) * RADIANS };
    },
  };
}

/** The same meridian, from -180 to 180. */
export function wrapLongitude(longitude: number): number {
  return Math.abs(longitude) <= 180 ? longitude : longitude - turnsTowards(longitude, 0);
}

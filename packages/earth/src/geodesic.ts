import type { Point } from '@tmtb/geom';
import geographiclib from 'geographiclib-geodesic';
import { RADIANS } from './ellipsoid.js';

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

export function travel(from: Point, azimuth: number, length: number): number[] {
  const { lon2 = NaN, lat2 = NaN } = WGS84.Direct(from[1], from[0], azimuth / RADIANS, length);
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
      return {
        point: end ? [wrapLongitude(end[0]), end[1]] : [lon2, lat2],
        heading: azi2 * RADIANS,
      };
    },
  };
}

/** The same meridian, from -180 to 180. */
export function wrapLongitude(longitude: number): number {
  return Math.abs(longitude) <= 180 ? longitude : longitude - 360 * Math.round(longitude / 360);
}

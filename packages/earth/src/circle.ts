import type { Point } from '@tmtb/geom';
import { fromMap } from './geodesic.js';

/**
 * A point of the eastern half of a circle about longitude 0, at an azimuth from 0 to π. Its
 * longitude is from 0 to 180, and an end of the half is at 180 if the circle holds that pole.
 */
export function eastOfCircle(latitude: number, radius: number, azimuth: number): number[] {
  const offset = [radius * Math.sin(azimuth), radius * Math.cos(azimuth)];
  const point = fromMap([0, latitude], offset);
  const longitude = Math.abs(point[0]);
  const isEnd = azimuth === 0 || azimuth === Math.PI;
  return [isEnd ? 180 * Math.round(longitude / 180) : longitude, point[1]];
}

/**
 * The disc whose eastern half runs through `east`, north to south, as a counterclockwise ring in
 * the plane of longitude and latitude. It goes round any pole that the disc holds.
 */
export function circleRing(east: readonly Point[]): Point[] {
  const cap = (end: Point, pole: number): Point[] => (end[0] === 180 ? [[180, pole]] : []);
  const half = [...cap(east[0], 90), ...east, ...cap(east[east.length - 1], -90)];
  const west = half.filter(([x]) => x !== 0).map(([x, y]) => [-x, y]);
  const ring = [...half.toReversed(), ...west];
  return [...ring, ring[0]];
}

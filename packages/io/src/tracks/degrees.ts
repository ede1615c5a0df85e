import { prose, type Message } from '@tmtb/core/internal';
import type { TrackSet } from '@tmtb/geom/internal';
import { option } from '../reading.js';

export function wrap(lon: number): number {
  return Math.abs(lon) > 180 ? lon - Math.sign(lon) * 360 : lon;
}

export function offTheEarth(lon: number, lat: number): Message {
  return Math.abs(lon) <= 90 && Math.abs(lat) <= 360
    ? prose`latitude ${lat} is beyond 90°, so longitude and latitude look swapped. In a table, say which is which with ${option('lon')} and ${option('lat')}; GeoJSON needs longitude first.`
    : prose`longitude ${lon}, latitude ${lat} is not a place in degrees. If a table holds projected coordinates, give them with ${option('x')} and ${option('y')}; ${option('crs')} names their system.`;
}

/**
 * Within the range of degrees, yet confined to a patch that is small for its distance from 0,0.
 *
 * @param others More x and y that were read, but are not among the tracks.
 */
export function looksLikeDegrees(
  { coords, dimension }: Pick<TrackSet, 'coords' | 'dimension'>,
  others: Iterable<number> = [],
): boolean {
  let spread = 0;
  let fractional = false;
  const areInRange = (values: Float64Array, step: number): boolean => {
    for (let at = 0; at < values.length; at += step) {
      const x = values[at];
      const y = values[at + 1];
      if (x < -180 || x > 360 || Math.abs(y) > 90) return false;
      spread = Math.max(spread, Math.abs(x - coords[0]), Math.abs(y - coords[1]));
      fractional ||= !Number.isInteger(x) || !Number.isInteger(y);
    }
    return true;
  };
  const inRange = areInRange(coords, dimension) && areInRange(Float64Array.from(others), 2);
  return inRange && fractional && spread < Math.hypot(coords[0], coords[1]);
}

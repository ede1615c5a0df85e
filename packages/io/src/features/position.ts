import type { Origin } from '../origin.js';
import type { ReadOptions } from '../reading.js';
import { cellText, type Feature } from './flatten.js';

/** Gives the longitude, latitude and height of a feature's fix; NaN where null. */
export type PositionReader = (position: unknown, feature: Feature, fix: number) => Float64Array;

/** The reader returns the same array every time. */
export function createPositionReader({ z }: ReadOptions, origin: Origin): PositionReader {
  if (z !== undefined && z !== '3') {
    throw origin.fault('in GeoJSON the height is the third number of a position. Give --z 3.');
  }
  const axes = z === undefined ? 2 : 3;
  const into = new Float64Array(3);
  return (position, { at }, fix) => {
    if (position === null) return into.fill(NaN, 0, axes);
    if (!Array.isArray(position) || position.length < axes) {
      const expected = axes === 2 ? '[longitude, latitude]' : '[longitude, latitude, height]';
      throw origin.fault(`fix ${fix + 1} is not of the form ${expected}.`, at);
    }
    for (let axis = 0; axis < axes; axis++) {
      const value: unknown = position[axis];
      const number = typeof value === 'string' && value.trim() ? Number(value) : value;
      if (number !== null && !Number.isFinite(number)) {
        const shown = cellText(value) || 'something else';
        throw origin.fault(`fix ${fix + 1} has ${shown} where a finite number belongs.`, at);
      }
      into[axis] = (number as number | null) ?? NaN;
    }
    return into;
  };
}

import { RADIANS, type Box, type Footprint, type Point } from '@tmtb/geom/internal';
import { normalLength } from './earth-centered.js';
import { ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS, TIGHTEST } from './ellipsoid.js';

/** The points within `range` metres of `center`, in degrees. */
export function footprintOf([longitude, latitude]: Point, range: number): Footprint {
  const height = range / TIGHTEST / RADIANS;
  const poleward = Math.min(90, Math.abs(latitude) + height) * RADIANS;
  const width = Math.min(180, range / (EQUATORIAL_RADIUS * Math.cos(poleward)) / RADIANS);
  const [south, north] = [Math.max(-90, latitude - height), Math.min(90, latitude + height)];
  const boxes = [0, -360, 360]
    .map((turn): Box => {
      const middle = longitude + turn;
      return [Math.max(-180, middle - width), south, Math.min(180, middle + width), north];
    })
    .filter(([west, , east]) => west <= east);

  return {
    boxes,
    unitLengths: degreeLengths(latitude),
    // On a sphere such a line curves by at most 1.09 tan(latitude) / R, and the map adds less
    // than 1 / R near its centre. Doubling both covers the flattening.
    bend: (2 * (1 + Math.tan(poleward))) / TIGHTEST,
  };
}

/** The metres in a degree of longitude and in one of latitude. */
export function degreeLengths(latitude: number): [number, number] {
  const normal = normalLength(Math.sin(latitude * RADIANS));
  const meridional = normal * (normal / EQUATORIAL_RADIUS) ** 2 * (1 - ECCENTRICITY_SQUARED);
  return [normal * Math.cos(latitude * RADIANS) * RADIANS, meridional * RADIANS];
}

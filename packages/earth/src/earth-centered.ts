import { RUN_LENGTH, type Embedding, type Point } from '@tmtb/geom';
import { bulge, ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS, RADIANS } from './ellipsoid.js';

/** Earth-centred x, y and z of `[longitude, latitude]` or `[longitude, latitude, height]`. */
export function toEarthCentered([longitude, latitude, height = 0]: Point): number[] {
  const xyz = new Float64Array(3);
  writeEarthCentered(longitude, latitude, height, xyz, 0);
  return [xyz[0], xyz[1], xyz[2]];
}

/** Converts a run of fixes when it is needed, which spares a copy of the whole input. */
export function earthCenteredEmbedding(degrees: Float64Array): Embedding {
  const coords = new Float64Array(3 * (RUN_LENGTH + 1));
  return {
    dimension: 3,
    coords,
    bulge,
    load(first, last) {
      for (let fix = first; fix <= last; fix++) {
        writeEarthCentered(degrees[2 * fix], degrees[2 * fix + 1], 0, coords, 3 * (fix - first));
      }
      return 0;
    },
  };
}

function writeEarthCentered(
  longitude: number,
  latitude: number,
  height: number,
  xyz: Float64Array,
  at: number,
): void {
  const sine = Math.sin(latitude * RADIANS);
  const normal = EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sine * sine);
  const fromAxis = (normal + height) * Math.cos(latitude * RADIANS);
  xyz[at] = fromAxis * Math.cos(longitude * RADIANS);
  xyz[at + 1] = fromAxis * Math.sin(longitude * RADIANS);
  xyz[at + 2] = (normal * (1 - ECCENTRICITY_SQUARED) + height) * sine;
}

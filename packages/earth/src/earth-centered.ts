import { RADIANS, type Point, type TrackSet } from '@tmtb/geom/internal';
import { checkDegrees } from './degrees.js';
import { ECCENTRICITY_SQUARED, EQUATORIAL_RADIUS } from './ellipsoid.js';

/** Enough to reach the last digit of a latitude. */
const BISECTIONS = 56;

/** Earth-centred x, y and z of `[longitude, latitude]` or `[longitude, latitude, height]`. */
export function toEarthCentered([longitude, latitude, height = 0]: Point): number[] {
  const xyz = new Float64Array(3);
  writeEarthCentered(longitude, latitude, height, xyz, 0);
  return [xyz[0], xyz[1], xyz[2]];
}

/** Tracks of `[longitude, latitude, height]` in Earth-centred metres. Throws unless in degrees. */
export function earthCenteredTracks(tracks: TrackSet): TrackSet {
  checkDegrees(tracks);
  const given = tracks.coords;
  const coords = new Float64Array(given.length);
  for (let i = 0; i < given.length; i += 3) {
    writeEarthCentered(given[i], given[i + 1], given[i + 2], coords, i);
  }
  return { ...tracks, coords };
}

/** The `[longitude, latitude, height]` of an Earth-centred point, however deep it lies. */
export function fromEarthCentered([x, y, z]: Point): number[] {
  const fromAxis = Math.hypot(x, y);
  // The latitude whose normal passes through the point. Bisection finds one even near the
  // Earth's centre, where the usual iterations do not converge.
  let [south, north] = [-Math.PI / 2, Math.PI / 2];
  let [latitude, height] = [0, 0];
  for (let i = 0; i < BISECTIONS; i++) {
    latitude = (south + north) / 2;
    const [sine, cosine] = [Math.sin(latitude), Math.cos(latitude)];
    const normal = normalLength(sine);
    const outward = fromAxis - normal * cosine;
    const upward = z - normal * (1 - ECCENTRICITY_SQUARED) * sine;
    height = outward * cosine + upward * sine;
    if (upward * cosine > outward * sine) south = latitude;
    else north = latitude;
  }
  return [Math.atan2(y, x) / RADIANS, latitude / RADIANS, height];
}

export function writeEarthCentered(
  longitude: number,
  latitude: number,
  height: number,
  xyz: Float64Array,
  at: number,
): void {
  const sine = Math.sin(latitude * RADIANS);
  const normal = normalLength(sine);
  const fromAxis = (normal + height) * Math.cos(latitude * RADIANS);
  xyz[at] = fromAxis * Math.cos(longitude * RADIANS);
  xyz[at + 1] = fromAxis * Math.sin(longitude * RADIANS);
  xyz[at + 2] = (normal * (1 - ECCENTRICITY_SQUARED) + height) * sine;
}

/** From the surface, along its normal, to the axis. */
export function normalLength(sineOfLatitude: number): number {
  return EQUATORIAL_RADIUS / Math.sqrt(1 - ECCENTRICITY_SQUARED * sineOfLatitude ** 2);
}

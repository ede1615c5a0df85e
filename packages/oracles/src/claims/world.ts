// The plane and the Earth behind one interface, so that each claim is written once.
import geographiclib from 'geographiclib-geodesic';
import type { Point, Track } from '../brute-force.js';
import { range } from '../inputs.js';
import { pointFrom } from '../on-earth.js';
import type { Random } from '../random.js';

/** Inputs are sketched in a square of this side, and then placed in a world. */
export const SIDE = 5;

export interface World {
  readonly geographic: boolean;
  /** Where the middle of the sketch lies, and the length of one step of it. */
  readonly home: Point;
  readonly unit: number;
  /** Two ways to measure one distance agree to this. */
  readonly rounding: number;
  /** Where a point lies on a flat map that keeps distances and directions from `center`. */
  offsetOf(center: Point, point: Point): Point;
  pointAt(center: Point, offset: Point): Point;
  /** A straight segment on that map, which is true where it is nearest to `center`. */
  flatten(center: Point, segment: Track): Track;
  /** About the most that the map misjudges a distance within `extent` of its centre. */
  distortion(extent: number): number;
  /** The ends of `steps` equal pieces of a segment, without its start. */
  divide(from: Point, to: Point, steps: number): Point[];
}

export function plane(random: Random): World {
  const unit = random.pick(1, 1, 2 ** -10, 100);
  const away = random.pick(0, 0, 0, 1000 * unit);
  const offsetOf = (center: Point, [x, y]: Point): Point => [x - center[0], y - center[1]];
  return {
    geographic: false,
    home: [away + (unit * SIDE) / 2, (unit * SIDE) / 2],
    unit,
    rounding: 1e-13 * (away + unit * SIDE),
    offsetOf,
    pointAt: (center, [x, y]) => [center[0] + x, center[1] + y],
    flatten: (center, segment) => segment.map((end) => offsetOf(center, end)),
    distortion: () => 0,
    divide: divideStraight,
  };
}

export function divideStraight(from: Point, to: Point, steps: number): Point[] {
  return range(steps, (i) => to.map((x, k) => x + ((from[k] - x) * (steps - 1 - i)) / steps));
}

const { WGS84 } = geographiclib.Geodesic;
const EARTH_RADIUS = 6_371_000;
const DEGREE = Math.PI / 180;

/** @param units The choices for the length of a step, in metres. */
export function earth(random: Random, units = [2, 300, 300, 2e4, 6e5]): World {
  const [longitude, latitude] = [random.uniform(-180, 180), random.uniform(-70, 70)];
  // prettier-ignore
  const homes = [[longitude, latitude], [longitude, latitude], [180, latitude], [0, 0], [longitude, 85], [0, 90], [30, -89.999]];
  return {
    geographic: true,
    home: random.pick(...homes),
    unit: random.pick(...units),
    rounding: 1e-5,
    offsetOf(center, point) {
      const { s12 = NaN, azi1 = NaN } = WGS84.Inverse(center[1], center[0], point[1], point[0]);
      return towards(azi1, s12);
    },
    pointAt: (center, [x, y]) => pointFrom(center, Math.atan2(x, y) / DEGREE, Math.hypot(x, y)),
    flatten: flattenGeodesic,
    distortion: (extent) => extent ** 3 / EARTH_RADIUS ** 2 / 6,
    divide(from, to, steps) {
      const line = WGS84.InverseLine(from[1], from[0], to[1], to[0]);
      const inner = range(steps - 1, (i) => line.Position((line.s13 * (i + 1)) / steps));
      return [...inner.map(({ lon2 = NaN, lat2 = NaN }) => [lon2, lat2]), to];
    },
  };
}

const towards = (azimuth: number, length: number): Point => [
  length * Math.sin(azimuth * DEGREE),
  length * Math.cos(azimuth * DEGREE),
];

/** Steps along the geodesic to where the nearest point would be on a sphere, until it settles. */
function flattenGeodesic(center: Point, [from, to]: Track): Track {
  const line = WGS84.InverseLine(from[1], from[0], to[1], to[0]);
  for (let along = line.s13 / 2, tries = 0; tries < 50; tries++) {
    const { lon2 = NaN, lat2 = NaN, azi2: heading = NaN } = line.Position(along);
    const { s12 = NaN, azi1 = NaN, azi2 = NaN } = WGS84.Inverse(center[1], center[0], lat2, lon2);
    const [arc, turn] = [s12 / EARTH_RADIUS, heading - azi2];
    const step = EARTH_RADIUS * Math.atan2(-Math.sin(arc) * Math.cos(turn * DEGREE), Math.cos(arc));
    const next = Math.min(line.s13, Math.max(0, along + step));
    // The straight piece takes up so short a step.
    if (Math.abs(next - along) < 1e-3) {
      const [x, y] = towards(azi1, s12);
      const ends = [-along, line.s13 - along].map((length) => towards(azi1 + turn, length));
      return ends.map(([dx, dy]) => [x + dx, y + dy]);
    }
    along = next;
  }
  throw new Error('The oracle found no nearest point on a geodesic.');
}

export function distanceBetween(world: World, a: Point, b: Point): number {
  return Math.hypot(...world.offsetOf(a, b));
}

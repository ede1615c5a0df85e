import {
  RADIANS,
  roundingError,
  RUN_LENGTH,
  type Capsules,
  type TrackSet,
  type Embedding,
  type Point,
} from '@tmtb/geom/internal';
import { normalLength, writeEarthCentered } from './earth-centered.js';
import { bulge, ECCENTRICITY_SQUARED, FLATTEST, misranking, TIGHTEST } from './ellipsoid.js';
import { halve } from './halve.js';
import { squaredDistanceToHull } from './hull.js';

/** Converted fixes are kept in this many places, under two megabytes. A power of two. */
const MOST_PLACES = 2 ** 16;
/** Radians, about 60 km. A box of degrees that reaches farther from its middle is too curved. */
const WIDEST_ENCLOSED = 0.01;

/**
 * Earth-centred coordinates for fixes in degrees. Converting on demand spares a copy of the whole
 * input, and the search returns to the same few fixes so often that the latest are kept.
 */
export class EarthEmbedding implements Embedding {
  readonly dimension = 3;
  readonly coords: Float64Array;
  readonly curve = {
    bulge,
    enclose,
    misranking,
    straighten: (a: number, b: number, radius: number, units: Float64Array): number =>
      straighten(this.degrees, a, b, radius, units),
    halve: (list: Capsules, at: number, into: Capsules): void => halve(this.tracks, list, at, into),
    squaredDistanceAtLeast: (a: number, b: number, point: Point): number =>
      squaredDistanceToHull(this.coords, a, b, point),
  };
  /** One more than the fix that each place holds, so that 0 is none. */
  private readonly held: Uint32Array;

  private readonly degrees: Float64Array;

  constructor(private readonly tracks: TrackSet) {
    const degrees = (this.degrees = tracks.coords);
    // A run that starts in the last place goes on past it.
    this.held = new Uint32Array(Math.min(degrees.length / 2, MOST_PLACES + RUN_LENGTH));
    this.coords = new Float64Array(3 * this.held.length);
  }

  load(first: number, last: number): number {
    const { coords, degrees, held } = this;
    const start = first & (MOST_PLACES - 1);
    for (let fix = first, place = start; fix <= last; fix++, place++) {
      if (held[place] === fix + 1) continue;
      held[place] = fix + 1;
      writeEarthCentered(degrees[2 * fix], degrees[2 * fix + 1], 0, coords, 3 * place);
    }
    return 3 * start;
  }
}

/**
 * Let s be the two differences between the run's ends together, in radians. No second derivative of
 * position exceeds the flattest radius R, so the line of degrees is within R s² / 8 of its chord.
 */
function straighten(
  degrees: Float64Array,
  a: number,
  b: number,
  radius: number,
  units: Float64Array,
): number {
  const span = Math.abs(degrees[b] - degrees[a]) + Math.abs(degrees[b + 1] - degrees[a + 1]);
  // Two latitudes in the ball differ by less than this.
  const turn = (4 * radius) / TIGHTEST;
  units[1] = FLATTEST * RADIANS;
  units[0] = units[1] * Math.min(1, Math.cos(degrees[a + 1] * RADIANS) + turn);
  const curving = (1.1 * FLATTEST * (span * RADIANS) ** 2) / 8;
  return curving + bulge((2 * radius) ** 2) + 4 * roundingError(FLATTEST);
}

/**
 * An Earth-centred box around every geodesic between points of a box of degrees.
 *
 * Let s be the two half-sides together, in radians. No second derivative of position exceeds the
 * flattest radius R, so the points are within R s² / 2 of the tangent rectangle. So are their
 * chords, and a geodesic of length 2 R s or less bulges by about as much again.
 */
export function enclose(degrees: Float64Array, boxes: Float64Array, at: number): boolean {
  const halfWidth = (degrees[1] - degrees[0]) * 0.5 * RADIANS;
  const halfHeight = (degrees[3] - degrees[2]) * 0.5 * RADIANS;
  if (halfWidth + halfHeight > WIDEST_ENCLOSED) return false;
  const longitude = degrees[0] * RADIANS + halfWidth;
  const latitude = degrees[2] * RADIANS + halfHeight;
  const sinLongitude = Math.sin(longitude);
  const cosLongitude = Math.cos(longitude);
  const sinLatitude = Math.sin(latitude);
  const cosLatitude = Math.cos(latitude);
  const normal = normalLength(sinLatitude);
  const fromAxis = normal * cosLatitude;

  const east = Math.abs(fromAxis) * halfWidth;
  const north = FLATTEST * halfHeight;
  const inward = north * Math.abs(sinLatitude);
  const margin = 1.1 * FLATTEST * (halfWidth + halfHeight) ** 2 + 4 * roundingError(FLATTEST);
  const halfX = east * Math.abs(sinLongitude) + inward * Math.abs(cosLongitude) + margin;
  const halfY = east * Math.abs(cosLongitude) + inward * Math.abs(sinLongitude) + margin;
  const halfZ = north * Math.abs(cosLatitude) + margin;
  const z = normal * (1 - ECCENTRICITY_SQUARED) * sinLatitude;
  boxes[at] = fromAxis * cosLongitude - halfX;
  boxes[at + 1] = fromAxis * cosLongitude + halfX;
  boxes[at + 2] = fromAxis * sinLongitude - halfY;
  boxes[at + 3] = fromAxis * sinLongitude + halfY;
  boxes[at + 4] = z - halfZ;
  boxes[at + 5] = z + halfZ;
  return true;
}

import { circleRing, eastOfCircle, routeBetween, wrapLongitude } from '@tmtb/earth/internal';
import { interpolate, roundingError, type Point, type Polygon } from '@tmtb/geom/internal';
import type { Disc } from '@tmtb/core/internal';
import { keptOnMap, WORLD } from './antimeridian.js';

/** Corners lie this share of the radius outside the circle, and on the Earth at least a millimetre. */
const MARGIN = 5e-4;
const LEAST_MARGIN = 1e-3;
/** The share of the margin by which a side may stray. */
const MOST_STRAY = 0.6;
/** Gives a ball of radius 0 at the origin a ring with an area. */
const LEAST_MAGNITUDE = 1e-9;
/** With this many, the middle of a side is less than half the margin nearer than its corners. */
const CORNERS = 144;
/** A circle that grazes a pole swings through 180° of longitude in no distance at all. */
const MOST_HALVINGS = 40;
/** Metres. Beyond this, on the way to the antipode, a geodesic may no longer be the shortest. */
const LONGEST_RADIUS = 19_950e3;

/** Counterclockwise polygons that hold the whole ball, with sides that are straight in the coordinates. */
export function enclosingPolygons({ center, radius }: Disc, geographic: boolean): Polygon[] {
  if (!geographic) return [[planarRing(center, radius)]];
  const margin = marginOf(radius);
  if (radius + margin > LONGEST_RADIUS) return [[WORLD]];
  const east = eastHalf(center[1], radius, margin);
  const longitude = wrapLongitude(center[0]);
  return keptOnMap([circleRing(east).map(([x, y]) => [x + longitude, y])]);
}

/** The same corners on the Earth as one closed ring, for a map that is cut neither at 180° nor at a pole. */
export function enclosingRim({ center: [longitude, latitude], radius }: Disc): Point[] {
  const east = eastHalf(latitude, radius, marginOf(radius));
  const west = east.slice(1, -1).map(([x, y]) => [-x, y]);
  const ring = [...east.toReversed(), ...west, east[east.length - 1]];
  return ring.map(([x, y]) => [wrapLongitude(longitude + x), y]);
}

function marginOf(radius: number): number {
  return Math.max(MARGIN * radius, LEAST_MARGIN);
}

function planarRing([x, y = 0]: Point, radius: number): Point[] {
  const outer = radius * (1 + MARGIN) + roundingError(Math.hypot(x, y) || LEAST_MAGNITUDE);
  return Array.from({ length: CORNERS + 1 }, (_, corner) => {
    const angle = (2 * Math.PI * (corner % CORNERS)) / CORNERS;
    return [x + outer * Math.cos(angle), y + outer * Math.sin(angle)];
  });
}

/** Sides are halved until they keep close to their corners' distance. Near a pole that takes many. */
function eastHalf(latitude: number, radius: number, margin: number): Point[] {
  const cornerAt = (share: number): Point =>
    eastOfCircle(latitude, radius + margin, Math.PI * share);
  const strays = (point: Point): boolean =>
    Math.abs(routeBetween([0, latitude], point).length - radius - margin) > MOST_STRAY * margin;
  const corners = [cornerAt(0)];
  const extend = (from: number, to: number, halvings: number): void => {
    const [start, end] = [corners[corners.length - 1], cornerAt(to)];
    const bends = [0.25, 0.5, 0.75].some((share) => strays(interpolate(start, end, share)));
    if (!bends || halvings === MOST_HALVINGS) return void corners.push(end);
    extend(from, (from + to) / 2, halvings + 1);
    extend((from + to) / 2, to, halvings + 1);
  };
  const sides = CORNERS / 2;
  for (let side = 0; side < sides; side++) extend(side / sides, (side + 1) / sides, 0);
  return corners;
}

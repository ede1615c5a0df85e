import { InputError, isInDegrees, roundingError, type Polygon } from '@tmtb/geom/internal';
import type { GeoJson } from '@tmtb/io/geojson';
import type { Places } from '@tmtb/search/internal';
import type { Problem } from '../problem.js';
import { polygonsOf } from './polygons.js';

/** The points nearer than `radius` to `center`, which is in the tracks' coordinates. */
export interface Circle {
  readonly center: readonly number[];
  readonly radius: number;
}

type OneOrMore<T> = T | readonly T[];

/** Where the centre may lie. Polygons are in the tracks' coordinates, and boundaries are allowed. */
export interface PlaceOptions {
  /** Circles, and GeoJSON polygons, that the centre must stay out of. */
  readonly avoid?: OneOrMore<Circle | GeoJson>;
  /** GeoJSON polygons, of which the centre must be inside one. */
  readonly within?: OneOrMore<GeoJson>;
}

/** Checks the places, and returns them in the caller's coordinates. */
export function placesOf(
  problem: Problem,
  { avoid = [], within = [] }: PlaceOptions,
): Required<Places> {
  const avoided = [avoid].flat();
  const polygons = (areas: readonly GeoJson[], flag: string): Polygon[] => {
    if (areas.length > 0 && problem.given.dimension !== 2) {
      throw new InputError(
        `${flag}: polygons need tracks of two coordinates, and these have ${problem.given.dimension}. Leave out --z.`,
      );
    }
    return areas.flatMap((area) => polygonsOf(area, problem.geographic, flag));
  };
  return {
    avoidBalls: avoided.filter(isCircle).map((circle) => checked(circle, problem)),
    avoidPolygons: polygons(
      avoided.filter((place): place is GeoJson => !isCircle(place)),
      '--avoid',
    ),
    withinPolygons: polygons([within].flat(), '--within'),
  };
}

/** The same places, in the coordinates in which the problem is solved. */
export function inSpace(problem: Problem, places: Required<Places>): Required<Places> {
  const { avoidBalls, avoidPolygons, withinPolygons } = places;
  const onMap = (polygons: readonly Polygon[]): readonly Polygon[] =>
    problem.geographic ? withOtherTurns(polygons.map(pastPoles)) : polygons;
  return {
    avoidBalls: avoidBalls.map(({ center, radius }) => ({
      center: problem.fromInput(center),
      radius,
    })),
    avoidPolygons: onMap(avoidPolygons),
    withinPolygons: onMap(withinPolygons),
  };
}

/** An edge along the top or bottom of the map is no boundary, so it is moved just off the map. */
function pastPoles(rings: Polygon): Polygon {
  const moved = (y: number): number =>
    Math.abs(y) === 90 ? y + roundingError(90) * Math.sign(y) : y;
  return rings.map((ring) => ring.map(([x, y]) => [x, moved(y)]));
}

/** A polygon that reaches the 180th meridian goes on at the other side of the map. */
function withOtherTurns(polygons: readonly Polygon[]): Polygon[] {
  return polygons.flatMap((rings) => {
    const shifted = (degrees: number): Polygon =>
      rings.map((ring) => ring.map(([x, y]) => [x + degrees, y]));
    const east = rings[0].some(([x]) => x >= 180) ? [shifted(-360)] : [];
    const west = rings[0].some(([x]) => x <= -180) ? [shifted(360)] : [];
    return [rings, ...east, ...west];
  });
}

function isCircle(place: Circle | GeoJson): place is Circle {
  return typeof place === 'object' && place !== null && 'radius' in place;
}

function checked({ center, radius }: Circle, { given, geographic }: Problem): Circle {
  const point = Array.from(center ?? []);
  const fault = (complaint: string): InputError =>
    new InputError(`--avoid ${[...point, radius].join(',')}: ${complaint}`);
  if (point.length !== given.dimension || !point.every(Number.isFinite)) {
    throw fault(
      `the tracks have ${given.dimension} coordinates, so give as many numbers and then a radius.`,
    );
  }
  if (!(Number.isFinite(radius) && radius > 0)) throw fault('the radius must be more than 0.');
  if (geographic && !isInDegrees(point[0], point[1])) {
    throw fault('this is no place in degrees. Give longitude, then latitude, then a radius.');
  }
  return { center: point, radius };
}

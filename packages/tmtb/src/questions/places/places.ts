import { badOption, countOf, prose, type InputError } from '@tmtb/core/internal';
import { isInDegrees, roundingError, type Polygon } from '@tmtb/geom/internal';
import type { GeoJson } from '@tmtb/io/geojson';
import type { Places } from '@tmtb/search/internal';
import { option, type Circle } from '../../options/types.js';
import { FILES, parseCircleOrFile, repeatable } from '../../options/values.js';
import type { Prepared } from '../../prepare/prepared.js';
import type { Question } from '../question.js';
import { misplacedAreas } from './misplaced.js';
import { polygonsOf } from './polygons.js';

type OneOrMore<T> = T | readonly T[];

/** Where the centre may lie. Polygons are in the tracks' coordinates, and boundaries are allowed. */
export interface PlaceOptions {
  /** Circles, and GeoJSON polygons, that the centre must stay out of. */
  readonly avoid?: OneOrMore<Circle | GeoJson>;
  /** GeoJSON polygons, of which the centre must be inside one. */
  readonly within?: OneOrMore<GeoJson>;
}

declare module '../../options/types.js' {
  interface SolveOptions extends PlaceOptions {}
}

/** The smallest ball whose centre lies where it is allowed to. */
export const places: Question<PlaceOptions> = {
  options: [
    {
      key: 'avoid',
      group: 'questions',
      label: 'Avoid',
      help: "keep the centre out of a circle or a file's polygons",
      task: 'candidates',
      example: ['--avoid farm.geojson', 'where, other than at the farm?'],
      value: { ...FILES, name: 'x,y,r|file', parse: repeatable(parseCircleOrFile) },
    },
    {
      key: 'within',
      group: 'questions',
      label: 'Within',
      help: "keep the centre inside a file's polygons",
      task: 'candidates',
      example: ['--within park.geojson', 'where in the park?'],
      value: FILES,
    },
  ],

  pose(prepared, options) {
    const given = placesOf(prepared, options);
    const { avoidBalls, avoidPolygons, withinPolygons } = given;
    const limits = [
      avoidBalls.length > 0 && `outside ${countOf(avoidBalls.length, 'circle')}`,
      avoidPolygons.length > 0 && `outside ${countOf(avoidPolygons.length, 'polygon')}`,
      withinPolygons.length > 0 && `within ${countOf(withinPolygons.length, 'polygon')}`,
    ].filter((phrase) => phrase !== false);
    if (limits.length === 0) return undefined;
    return {
      request: inSpace(prepared, given),
      needsSearch: avoidBalls.length + avoidPolygons.length > 0 ? 'avoid' : 'within',
      places: given,
      limits,
      warnings: ({ solution }) => misplacedAreas(prepared, given, solution.center),
    };
  },
};

/** Checks the places, and returns them in the caller's coordinates. */
function placesOf(prepared: Prepared, { avoid = [], within = [] }: PlaceOptions): Required<Places> {
  const avoided = [avoid].flat();
  const areasAvoided = avoided.filter((place): place is GeoJson => !isCircle(place));
  const polygons = (areas: readonly GeoJson[], key: 'avoid' | 'within'): Polygon[] => {
    if (areas.length > 0 && prepared.given.dimension !== 2) {
      throw badOption(
        prose`${option(key)}: polygons need tracks of two coordinates, and these have ${prepared.given.dimension}. Leave out ${option('z')}.`,
      );
    }
    return areas.flatMap((area) => polygonsOf(area, prepared.geographic, key));
  };
  return {
    avoidBalls: avoided.filter(isCircle).map((circle) => checked(circle, prepared)),
    avoidPolygons: polygons(areasAvoided, 'avoid'),
    withinPolygons: polygons([within].flat(), 'within'),
  };
}

/** The same places, in the coordinates in which the problem is solved. */
function inSpace(prepared: Prepared, places: Required<Places>): Required<Places> {
  const onMap = (polygons: readonly Polygon[]): readonly Polygon[] =>
    prepared.geographic ? withOtherTurns(polygons.map(pastPoles)) : polygons;
  return {
    avoidBalls: places.avoidBalls.map((one) => ({
      ...one,
      center: prepared.fromInput(one.center),
    })),
    avoidPolygons: onMap(places.avoidPolygons),
    withinPolygons: onMap(places.withinPolygons),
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
    const east = rings.flat().some(([x]) => x >= 180) ? [shifted(-360)] : [];
    const west = rings.flat().some(([x]) => x <= -180) ? [shifted(360)] : [];
    return [rings, ...east, ...west];
  });
}

function isCircle(place: Circle | GeoJson): place is Circle {
  return typeof place === 'object' && place !== null && 'radius' in place;
}

function checked({ center, radius }: Circle, { given, geographic }: Prepared): Circle {
  const point = Array.from(center ?? []);
  const fault = (complaint: string): InputError =>
    badOption(prose`${option('avoid')} ${[...point, radius].join(',')}: ${complaint}`);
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

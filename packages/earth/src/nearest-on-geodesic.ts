import type { Point } from '@tmtb/geom';
import { EQUATORIAL_RADIUS, QUARTER_WAY_ROUND } from './ellipsoid.js';
import { routeBetween, type Geodesic, type Route } from './geodesic.js';

/** A point of a geodesic, as seen from a centre. */
export interface Sighting {
  /** Metres from the start of the geodesic. */
  readonly along: number;
  readonly point: number[];
  /** From the centre to the point. */
  readonly route: Route;
  /** How fast the distance from the centre grows along the geodesic, from -1 to 1. */
  readonly slope: number;
}

/** Metres. Ten times the accuracy of the geodesic routines, and far inside any tolerance. */
const CONVERGED = 1.5e-7;
const MOST_ITERATIONS = 64;

/** Metres. Far more than flattening can add to or take from a quarter of the way round. */
const FLATTENING_MARGIN = 500e3;

export function sight(center: Point, geodesic: Geodesic, along: number): Sighting {
  const { point, heading } = geodesic.stationAt(along);
  const route = routeBetween(center, point);
  return { along, point, route, slope: Math.cos(route.arrival - heading) };
}

/** The point nearest to `center` between two sightings of a geodesic. */
export function nearestBetween(
  center: Point,
  geodesic: Geodesic,
  first: Sighting,
  last: Sighting,
): Sighting {
  if (!turnsAtMostOnce(first, last)) {
    const middle = sight(center, geodesic, (first.along + last.along) / 2);
    return nearer(
      nearestBetween(center, geodesic, first, middle),
      nearestBetween(center, geodesic, middle, last),
    );
  }

  // The slope changes sign between `before` and `after`, if anywhere.
  let [before, after] = [first, last];
  let latest = nearer(first, last);
  for (let i = 0; i < MOST_ITERATIONS && before.slope < 0 && after.slope > 0; i++) {
    const step = stepToFoot(latest);
    if (Math.min(Math.abs(step), after.along - before.along) < CONVERGED) break;
    const along = latest.along + step;
    const inside = along > before.along && along < after.along;
    latest = sight(center, geodesic, inside ? along : (before.along + after.along) / 2);
    if (latest.slope < 0) before = latest;
    else after = latest;
  }
  return latest;
}

/**
 * On a sphere, the distance along a geodesic turns every half circle. Flattening can add turns only
 * where that distance would be nearly constant, which is a quarter of the way round.
 */
function turnsAtMostOnce(first: Sighting, last: Sighting): boolean {
  const nearlyConstant = [first, last].every(
    ({ route }) => Math.abs(route.length - QUARTER_WAY_ROUND) < FLATTENING_MARGIN,
  );
  return last.along - first.along < (nearlyConstant ? FLATTENING_MARGIN : QUARTER_WAY_ROUND);
}

/** How far along the foot of the perpendicular would be on a sphere. */
function stepToFoot({ route, slope }: Sighting): number {
  const angle = route.length / EQUATORIAL_RADIUS;
  return EQUATORIAL_RADIUS * Math.atan2(-slope * Math.sin(angle), Math.cos(angle));
}

function nearer(a: Sighting, b: Sighting): Sighting {
  return b.route.length < a.route.length ? b : a;
}

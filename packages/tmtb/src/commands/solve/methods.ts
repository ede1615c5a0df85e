import { approximateBall, constantFactorBall, gridBall } from '@tmtb/approx';
import { badOption, prose } from '@tmtb/core/internal';
import { ballOf, radiusAt, type Ball, type TrackSet } from '@tmtb/geom/internal';
import { LocalPlane } from '@tmtb/earth/internal';
import { ballOfShortTracks, firstLongTrack } from '@tmtb/lptype/internal';
import { noPlaceYet } from '@tmtb/search/internal';
import { ballFromDiagram, checkTracks } from '@tmtb/voronoi/internal';
import { option, type Method, type OptionKey, type SolveOptions } from '../../options/types.js';
import type { Prepared } from '../../prepare/prepared.js';
import type { Tools } from '../../questions/question.js';
import type { MethodResult } from '../../solution.js';

/** The centre that it returns is in the coordinates of the search. */
type Solver = (
  prepared: Prepared,
  options: SolveOptions,
  tools: Tools,
) => Omit<MethodResult, 'method'>;

export const SOLVERS: Record<Method, Solver> = {
  search(_prepared, options, { search }) {
    const { ball: found, finished } = search();
    if (!found && !finished) throw noPlaceYet();
    if (!found) {
      const [first, second] = (['avoid', 'within'] as const).filter((key) => options[key]);
      const areas = second
        ? prose`${option(first)} and ${option(second)} leave`
        : prose`${option(first)} leaves`;
      throw badOption(
        prose`${areas} ${options.at ? prose`none of the places of ${option('at')}` : 'no place'} for the centre. Check that the areas are the ones you mean.`,
      );
    }
    const { center, radius, lowerBound, proven } = found;
    return { center, radius, lowerBound, proven };
  },
  lptype({ tracks, onEllipsoid }, _options, { clock }) {
    if (!onEllipsoid) return ballOfShortTracks(tracks, clock.isSpent);
    throw badOption(
      'The lptype method needs straight segments in flat space, and these tracks lie on the Earth. Use the search method, which is exact too.',
    );
  },
  voronoi(prepared) {
    checkTracks(prepared.tracks);
    // Curves would add fixes that are all but collinear, which are the diagram's slow case.
    return inPlane(prepared, ballFromDiagram, { curves: false });
  },
  approx: (prepared, options) => inPlane(prepared, (tracks) => approximateBall(tracks, options)),
  constant: (prepared, options) =>
    inPlane(prepared, (tracks) => constantFactorBall(tracks, options)),
  grid: (prepared, options) => inPlane(prepared, (tracks) => gridBall(tracks, options)),
};

/** @param needsSearch An option in use that only the search can answer. */
export function chooseMethod(
  prepared: Prepared,
  { method }: SolveOptions,
  needsSearch?: OptionKey,
): Method {
  if (!needsSearch) return method ?? fastestExact(prepared);
  if (!method || method === 'search') return 'search';
  throw badOption(
    prose`The ${method} method cannot answer ${option(needsSearch)}. Leave out ${option('method')}: the search can, and is exact.`,
  );
}

function fastestExact({ tracks, onEllipsoid }: Prepared): Method {
  return !onEllipsoid && firstLongTrack(tracks) === undefined ? 'lptype' : 'search';
}

/**
 * Runs a method that needs flat space. On the Earth it gets a local plane; its centre is then
 * measured again on the ellipsoid, and its lower bound is reduced by the map's distortion.
 */
function inPlane<B extends Ball>(
  prepared: Prepared,
  method: (tracks: TrackSet) => B,
  { curves = true } = {},
): B {
  if (!prepared.onEllipsoid) return method(prepared.tracks);
  const { space } = prepared;
  const straight = new LocalPlane(prepared.tracks);
  const plane = curves ? straight.withCurves() : straight;
  const ball = method(plane.tracks);
  const { center } = space.chartAt(plane.fromPlane(ball.center));
  const radius = radiusAt(space, center);
  const bound = plane.lowerBoundOnEarth(ball.lowerBound);
  return { ...ball, ...ballOf(center, radius, bound, space.tolerance(radius)) };
}

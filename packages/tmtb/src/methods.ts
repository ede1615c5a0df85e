import { approximateBall, constantFactorBall, gridBall, type ApproximateBall } from '@tmtb/approx';
import { InputError, type Ball } from '@tmtb/geom';
import { firstLongTrack, touchingBall } from '@tmtb/lptype/internal';
import { ballFromDiagram, checkTracks, type Location } from '@tmtb/voronoi/internal';
import { inPlane } from './in-plane.js';
import type { Method, SolveOptions } from './options.js';
import type { Problem } from './problem.js';
import { findSites, type RankedBall } from './questions/sites.js';

export interface MethodResult extends Ball {
  /** The method that found the ball. */
  readonly method: Method;
  /** From `lptype`: the positions of at most d + 1 tracks that have this ball by themselves. */
  readonly basis?: number[];
  /** From `voronoi`: the vertex or edge that the centre lies on, or the cell if the radius is 0. */
  readonly location?: Location;
  /** From `approx`: the track that it followed, and the radius of that track's sausage. */
  readonly sausage?: ApproximateBall['sausage'];
  readonly sites?: RankedBall[];
  readonly apart?: number;
}

type Solver = (problem: Problem, options: SolveOptions) => Omit<MethodResult, 'method'>;

const SOLVERS: Record<Method, Solver> = {
  search(problem, options) {
    const { balls, apart } = findSites(problem, options);
    const { center, radius, lowerBound, proven } = balls[0];
    return { center, radius, lowerBound, proven, sites: balls, ...(apart && { apart }) };
  },
  lptype({ tracks, onEllipsoid }) {
    if (!onEllipsoid) return touchingBall(tracks);
    throw new InputError(
      'The lptype method needs straight segments in flat space, and these tracks lie on the Earth. Use the search method, which is exact too.',
    );
  },
  voronoi(problem) {
    checkTracks(problem.tracks);
    // Curves would add fixes that are all but collinear, which are the diagram's slow case.
    return inPlane(problem, ballFromDiagram, { curves: false });
  },
  approx: (problem, options) => inPlane(problem, (tracks) => approximateBall(tracks, options)),
  constant: (problem, options) => inPlane(problem, (tracks) => constantFactorBall(tracks, options)),
  grid: (problem, options) => inPlane(problem, (tracks) => gridBall(tracks, options)),
};

/** The centre that it returns is in the problem's own coordinates. */
export function runMethod(problem: Problem, options: SolveOptions): MethodResult {
  const question = questionForSearch(problem, options);
  const method = options.method ?? (question ? 'search' : fastestExact(problem));
  if (question && method !== 'search') {
    throw new InputError(
      `The ${method} method cannot answer ${question}. Leave out --method: the search can, and is exact.`,
    );
  }
  return { ...SOLVERS[method](problem, options), method };
}

/** An option that is in use and that only the search can answer. */
function questionForSearch({ request }: Problem, { sites }: SolveOptions): string | undefined {
  if (request.skip > 0) return '--skip';
  if (sites !== undefined) return '--sites';
  if (request.avoidBalls.length + request.avoidPolygons.length > 0) return '--avoid';
  return request.withinPolygons.length > 0 ? '--within' : undefined;
}

function fastestExact({ tracks, onEllipsoid }: Problem): Method {
  return !onEllipsoid && firstLongTrack(tracks) === undefined ? 'lptype' : 'search';
}

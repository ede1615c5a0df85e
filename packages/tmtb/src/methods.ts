import { approximateBall, constantFactorBall, gridBall, type ApproximateBall } from '@tmtb/approx';
import { InputError, type Ball } from '@tmtb/geom';
import { firstLongTrack, touchingBall } from '@tmtb/lptype';
import { search } from '@tmtb/search';
import { ballFromDiagram, checkTracks, type Location } from '@tmtb/voronoi';
import { inPlane } from './in-plane.js';
import type { Method, SolveOptions } from './options.js';
import type { Problem } from './problem.js';

export interface Solution extends Ball {
  /** The method that found the ball. */
  readonly method: Method;
  /** From `lptype`: the positions of at most d + 1 tracks that have this ball by themselves. */
  readonly basis?: number[];
  /** From `voronoi`: the vertex or edge that the centre lies on, or the cell if the radius is 0. */
  readonly location?: Location;
  /** From `approx`: the track that it followed, and the radius of that track's sausage. */
  readonly sausage?: ApproximateBall['sausage'];
}

type Solver = (problem: Problem, options: SolveOptions) => Omit<Solution, 'method'>;

const SOLVERS: Record<Method, Solver> = {
  search: ({ space }, options) => search(space, options),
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
export function runMethod(problem: Problem, options: SolveOptions): Solution {
  const method = options.method ?? fastestExact(problem);
  return { ...SOLVERS[method](problem, options), method };
}

function fastestExact({ tracks, onEllipsoid }: Problem): Method {
  return !onEllipsoid && firstLongTrack(tracks) === undefined ? 'lptype' : 'search';
}

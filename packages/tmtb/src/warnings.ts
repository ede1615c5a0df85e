import { earthTolerance } from '@tmtb/geom';
import type { Solution } from './methods.js';
import type { Problem } from './problem.js';

/** A centre that is deeper than this share of the radius owes much to the Earth's curvature. */
const DEEP = 0.01;

/** What a reader of this solution should know. Its centre is in the caller's coordinates. */
export function warningsAbout(problem: Problem, solution: Solution): string[] {
  const warnings = [...problem.warnings];
  if (!solution.proven && solution.method === 'search') {
    warnings.push(
      'The search stopped before its proof was complete. This ball touches every track, but a ' +
        'smaller one may exist, down to the lower bound. Give a longer time limit to go on.',
    );
  }
  if (!solution.proven && solution.method === 'voronoi') {
    warnings.push(
      'This method works on a flat map, whose distortion leaves room for a smaller ball, down to ' +
        'the lower bound. The default solver is exact on the Earth.',
    );
  }
  if (problem.earthCentered && isUnderground(problem, solution)) {
    warnings.push(
      'The centre lies well below every fix: with heights, segments and distances are straight ' +
        'lines, which cut through the Earth. Leave out the heights to stay on the surface.',
    );
  }
  return warnings;
}

function isUnderground({ given }: Problem, { center, radius }: Solution): boolean {
  const ceiling = center[2] + DEEP * radius + earthTolerance(radius);
  return given.coords.every((value, i) => i % 3 !== 2 || value > ceiling);
}

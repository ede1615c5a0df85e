import { earthTolerance } from '@tmtb/geom/internal';
import type { Solution } from './answer.js';
import type { Method, SolveOptions } from './options.js';
import type { Problem } from './problem.js';
import { misplacedAreas } from './questions/misplaced.js';

/** A centre that is deeper than this share of the radius owes much to the Earth's curvature. */
const DEEP = 0.01;

/** The options that only some methods use. `lptype` needs no time limit, being linear. */
const HEEDED_BY: Partial<Record<keyof SolveOptions, { name: string; methods: Method[] }>> = {
  epsilon: { name: 'epsilon', methods: ['approx'] },
  rho: { name: 'rho', methods: ['approx', 'constant'] },
  cell: { name: 'cell', methods: ['grid'] },
  timeLimit: { name: 'the time limit', methods: ['search', 'lptype'] },
};

/** What a reader of this solution should know. Its centre is in the caller's coordinates. */
export function warningsAbout(
  problem: Problem,
  solution: Solution,
  options: SolveOptions,
): string[] {
  const warnings = [...problem.trimmed.warnings, ...misplacedAreas(problem, solution.center)];
  for (const [option, { name, methods }] of Object.entries(HEEDED_BY)) {
    if (options[option as keyof SolveOptions] === undefined || methods.includes(solution.method))
      continue;
    warnings.push(
      `The ${solution.method} method ignores ${name}, which is for ${methods.join(' and ')}.`,
    );
  }
  const sites = solution.sites ?? [solution];
  if (sites.length < (options.sites ?? 1)) {
    warnings.push(
      `Only ${sites.length} of ${options.sites} sites fit: no allowed place is ${problem.describeLength(solution.apart ?? NaN)} from all of them. Give a smaller --apart.`,
    );
  }
  if (solution.method === 'search' && sites.some(({ proven }) => !proven)) {
    warnings.push(
      'The search stopped before its proof was complete. This ball is as measured, but a ' +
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

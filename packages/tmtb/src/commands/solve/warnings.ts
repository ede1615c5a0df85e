import { prose, type Text } from '@tmtb/core/internal';
import { earthTolerance, sizeOf } from '@tmtb/geom/internal';
import { ignoredOptions } from '../../options/check.js';
import { OPTIONS } from '../../options/table.js';
import { option, type SolveOptions } from '../../options/types.js';
import type { Prepared } from '../../prepare/prepared.js';
import type { Solved } from '../../questions/question.js';
import type { Solution } from '../../solution.js';

/** A centre that is deeper than this share of the radius owes much to the Earth's curvature. */
const DEEP = 0.01;

/** What a reader of this solution should know. */
export function warningsAbout(solved: Solved): Text[] {
  const { prepared, options, posed, request, solution } = solved;
  const { shape } = prepared;
  const warnings: Text[] = [
    // A place that no track came near has a warning of its own.
    ...(solution.reach?.tracks === 0 ? [] : loneTrack(prepared, request.skip, options)),
    ...prepared.trimmed.warnings,
    ...ignoredOptions(options, OPTIONS),
    ...ignoredByMethod(solved),
    ...[...posed.values()].flatMap((one) => one.warnings?.(solved) ?? []),
  ];
  const isPrecise = solution.radius - solution.lowerBound <= (options.precision ?? 0);
  if (isCountUnproven(solved)) {
    const longer = prose` Give a longer ${option('timeLimit')} to go on.`;
    warnings.push(
      prose`The search stopped before the count was proven.${options.timeLimit === undefined ? '' : longer}`,
    );
  } else if (!solution.proven && solution.reach && options.skip === undefined) {
    if (!isPrecise)
      warnings.push(
        `The count is proven, but not that this is the smallest ${shape} on that many tracks.`,
      );
  } else if (['search', 'lptype'].includes(solution.method) && !solution.proven && !isPrecise) {
    const longer =
      options.timeLimit !== undefined && prose`a longer ${option('timeLimit')} to go on, or `;
    warnings.push(
      prose`The search stopped before its proof was complete. This ${shape} is as measured, but a smaller one may exist, down to the lower bound. Give ${longer || ''}${option('precision')} to settle for less than a proof.`,
    );
  }
  if (!solution.proven && solution.method === 'voronoi') {
    warnings.push(
      'This method works on a flat map, whose distortion leaves room for a smaller circle, down to ' +
        'the lower bound. The default solver is exact on the Earth.',
    );
  }
  if (prepared.earthCentered && isUnderground(prepared, solution)) {
    warnings.push(
      'The centre lies well below every fix: with heights, segments and distances are straight ' +
        'lines, which cut through the Earth. Leave out the heights to stay on the surface.',
    );
  }
  return warnings;
}

/** Whether the reach was to choose the place, and the search stopped before it had ruled out a fuller one. */
export function isCountUnproven({ options, solution: { proven, reach } }: Solved): boolean {
  return (
    !proven && options.skip === undefined && reach !== undefined && reach.tracks < reach.atMost
  );
}

function ignoredByMethod({ options, solution: { method } }: Solved): Text[] {
  return OPTIONS.flatMap(({ key, methods }) =>
    methods && !methods.includes(method) && options[key as keyof SolveOptions] !== undefined
      ? [prose`The ${method} method ignores ${option(key)}, which is for ${methods.join(' and ')}.`]
      : [],
  );
}

function loneTrack({ given, files }: Prepared, skip: number, options: SolveOptions): Text[] {
  if (sizeOf(given).tracks - skip > 1) return [];
  const change = options.skip ? prose`smaller ${option('skip')}` : prose`larger ${option('reach')}`;
  const remedy =
    skip > 0
      ? prose` Give a ${change}.`
      : files.length > 0
        ? prose` If the input holds several, ${option('id')} names the column that tells them apart.`
        : '';
  return [prose`This answer rests on one track alone, so it shows no shared place.${remedy}`];
}

function isUnderground({ given }: Prepared, { center, radius }: Solution): boolean {
  const ceiling = center[2] + DEEP * radius + earthTolerance(radius);
  return given.coords.every((value, i) => i % 3 !== 2 || value > ceiling);
}

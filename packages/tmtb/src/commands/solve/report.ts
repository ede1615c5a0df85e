// A solution in words. Each question adds its own lines.
import { countOf, prose, type Report, type Text } from '@tmtb/core/internal';
import { sizeOf } from '@tmtb/geom/internal';
import { conditionOf } from '../../questions/criterion.js';
import type { Solved } from '../../questions/question.js';
import { describeCenter, frameOf, inputOf, limitsOf } from '../../report/report.js';
import { isCountUnproven } from './warnings.js';

const IN_DIAGRAM = { vertex: 'on a vertex', edge: 'on an edge', cell: 'inside a cell' };

export function reportOn(solved: Solved, warnings: readonly Text[]): Report {
  const { prepared, posed, request, solution } = solved;
  const { sites, apart, location } = solution;
  const all = [...posed.values()];
  const findings = [
    ...all.flatMap((one) => one.facts?.(solution, solved.criterion) ?? []),
    { label: 'Given', items: [...limitsOf(solved), ...all.flatMap(({ limits = [] }) => limits)] },
    { label: 'Diagram', items: location ? [`the centre is ${IN_DIAGRAM[location.kind]}`] : [] },
  ];
  const columns = all.flatMap((one) => (sites && one.siteColumn?.(sites)) ?? []);
  const units = prepared.geographic ? '' : ' (in the units of the input)';
  return {
    verdict: proofOf(solved),
    circle: [
      { label: 'Radius', items: [prepared.describeLength(solution.radius) + units] },
      { label: 'Centre', items: describeCenter({ ...solution, ...frameOf(prepared) }) },
    ],
    findings: findings.filter(({ items }) => items.length > 0),
    input: inputOf(prepared),
    ...((apart !== undefined || (sites?.length ?? 0) > 1) && {
      sitesTitle:
        apart === undefined
          ? 'Known places, best first'
          : `Sites at least ${prepared.describeDistance(apart)} apart`,
      // Remarks have no heading, and come last.
      sites: columns
        .filter(({ cells }) => cells.some(Boolean))
        .sort((a, b) => +!a.heading - +!b.heading),
    }),
    visitsTitle: visitsTitle(solved),
    skip: request.skip,
    warnings: warnings.map((warning) => prose`${warning}`),
  };
}

function visitsTitle({ prepared, options: { reach }, criterion }: Solved): string | undefined {
  if (reach !== undefined) return `Visits within ${prepared.describeDistance(reach)} of the centre`;
  if (criterion.timeless && !criterion.candidates) return undefined;
  return `Visits to the ${prepared.shape}`;
}

function proofOf(solved: Solved): string {
  const { prepared, posed, criterion, request, solution } = solved;
  const { proven, radius, lowerBound } = solution;
  if (isCountUnproven(solved)) return 'another place may have more tracks within reach';
  if (!proven) {
    return `the smallest radius lies between ${prepared.describeLength(lowerBound)} and ${prepared.describeLength(radius)}`;
  }
  const allowed =
    criterion.candidates || [...posed.values()].some(({ places }) => places) ? 'allowed ' : '';
  // If no smaller ball can skip as many as were allowed, none can skip the few that this one does.
  const skip = Math.min(request.skip, solution.skipped?.length ?? Infinity);
  const rest = skip > 0 ? `all but ${countOf(skip, 'track')}` : 'every track';
  const touched =
    solution.reach && skip > 0 ? countOf(sizeOf(prepared.given).tracks - skip, 'track') : rest;
  return `no smaller ${allowed}${prepared.shape} touches ${touched}${conditionOf(criterion)}`;
}

// A solution in words. Each question adds its own lines.
import {
  countOf,
  formatDuration,
  prose,
  type Report,
  type Text,
  type Touch,
} from '@tmtb/core/internal';
import { sizeOf } from '@tmtb/geom/internal';
import { conditionOf } from '../../questions/criterion.js';
import type { Solved } from '../../questions/question.js';
import { describeCenter, frameOf, inputOf, limitsOf } from '../../report/report.js';
import { isCountUnproven } from './warnings.js';

const IN_DIAGRAM = { vertex: 'on a vertex', edge: 'on an edge', cell: 'inside a cell' };

export function reportOn(
  solved: Solved,
  touches: readonly Touch[],
  warnings: readonly Text[],
): Report {
  const { prepared, posed, request, solution } = solved;
  const { sites, apart, location } = solution;
  const all = [...posed.values()];
  const findings = [
    ...all.flatMap((one) => one.facts?.(solution, solved.criterion) ?? []),
    { label: 'Times', items: solved.criterion.timeless && !solution.reach ? spanOf(touches) : [] },
    { label: 'Given', items: [...limitsOf(solved), ...all.flatMap(({ limits = [] }) => limits)] },
    { label: 'Diagram', items: location ? [`the centre is ${IN_DIAGRAM[location.kind]}`] : [] },
  ];
  const columns = all.flatMap((one) => (sites && one.siteColumn?.(sites)) ?? []);
  const units = prepared.geographic ? '' : ' (in the units of the input)';
  return {
    headline: headlineOf(solved),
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

/** With a reach the answer is a count, and among known places it is the place. */
function headlineOf(solved: Solved): string | undefined {
  const { prepared, options, posed, criterion, solution } = solved;
  const lead = [...posed.values()].find((one) => one.lead)?.lead?.(solution, criterion);
  if (!criterion.candidates) return lead && `${lead}.`;
  const isOnly = options.at?.length === 1 || typeof options.at?.[0] === 'number';
  const place = solution.name ?? (isOnly ? 'The given place' : 'The best known place');
  const within = `came within ${prepared.describeDistance(solution.radius)}${conditionOf(criterion)}`;
  return `${place}: ${lead ?? `${touchedBy(solved)} ${within}`}.`;
}

/** The tracks need not have been there at once. */
function spanOf(touches: readonly Touch[]): string[] {
  const times = touches.flatMap(({ skipped, time }) => (skipped ? [] : (time ?? [])));
  const sorted = Float64Array.from(times).sort();
  const seconds = (sorted[sorted.length - 1] - sorted[0]) / 1000;
  return times.length > 1 ? [`the touches span ${formatDuration(Math.round(seconds))}`] : [];
}

function visitsTitle({ prepared, options: { reach }, criterion }: Solved): string | undefined {
  if (reach !== undefined) return `Visits within ${prepared.describeDistance(reach)} of the centre`;
  if (criterion.timeless && !criterion.candidates) return undefined;
  return `Visits to the ${prepared.shape}`;
}

function proofOf(solved: Solved): string {
  const { prepared, posed, criterion, solution } = solved;
  const { proven, radius, lowerBound } = solution;
  if (isCountUnproven(solved)) return 'another place may have more tracks within reach';
  if (!proven) {
    return `the smallest radius lies between ${prepared.describeLength(lowerBound)} and ${prepared.describeLength(radius)}`;
  }
  const allowed =
    criterion.candidates || [...posed.values()].some(({ places }) => places) ? 'allowed ' : '';
  return `no smaller ${allowed}${prepared.shape} touches ${touchedBy(solved)}${conditionOf(criterion)}`;
}

function touchedBy({ prepared, request, solution }: Solved): string {
  // If no smaller ball can skip as many as were allowed, none can skip the few that this one does.
  const skip = Math.min(request.skip, solution.skipped?.length ?? Infinity);
  if (skip === 0) return 'every track';
  return solution.reach
    ? countOf(sizeOf(prepared.given).tracks - skip, 'track')
    : `all but ${countOf(skip, 'track')}`;
}

// A scan's answer in words.
import {
  countOf,
  formatCount,
  prose,
  type Column,
  type Report,
  type Text,
} from '@tmtb/core/internal';
import type { Prepared } from '../../prepare/prepared.js';
import { describeCenter, frameOf, inputOf, limitsOf } from '../../report/report.js';
import { formatP, LEVEL } from '../../study/p-value.js';
import type { GroupCount, Scan, ScanOptions, ScanSite } from './types.js';

/**
 * A scan in words.
 *
 * @opaque
 */
export type ScanReport = Report;

export function reportOnScan(
  prepared: Prepared,
  options: ScanOptions,
  limits: readonly string[],
  answer: Scan,
  warnings: readonly Text[],
): ScanReport {
  const { center, radius, ball, name, cases, controls, score, sites } = answer;
  const length = (value: number): string => prepared.describeLength(value);
  const place = (point: number[], size: number): string[] =>
    describeCenter({ center: point, radius: size, ...frameOf(prepared) });
  const smallest = `the smallest ${prepared.shape}${ball.proven ? '' : ' found'}`;
  return {
    verdict: verdictOf(answer),
    circle: [
      { label: 'Place', items: name ? [name] : [] },
      { label: 'Centre', items: place(center, radius) },
      { label: 'Radius', items: [length(radius), `of up to ${length(answer.reach)}`] },
      { label: 'Given', items: [...limitsOf({ prepared, options }), ...limits] },
    ],
    counts: countsOf(cases, controls),
    findings: [
      { label: 'Risk', items: risksOf(answer) },
      { label: 'Score', items: [`${score.toFixed(2)} (log likelihood ratio)`] },
      { label: 'Chance', items: chanceOf(answer, prepared.shape) },
      {
        label: 'Core',
        items: [
          `radius ${length(ball.radius)} (${smallest} for the ${countOf(cases.inside, 'case')} inside)`,
          place(ball.center, ball.radius).join(', '),
          'which may miss the source (see tmtb locate)',
        ],
      },
    ],
    ...(sites && sites.length > 1 && { sites: siteColumns(sites) }),
    input: inputOf(prepared),
    warnings: warnings.map((warning) => prose`${warning}`),
  };
}

function verdictOf({ p, score, leastP, permutations }: Scan): string {
  if (permutations === 0) return 'The scan stopped before it could test this place against chance.';
  if (score === 0) return 'No place has more than its share of the cases (p = 1).';
  const shown = `(p = ${formatP(p)})`;
  if (p <= LEVEL)
    return `This place sets the cases apart, and chance rarely does as well ${shown}.`;
  if (leastP > LEVEL)
    return `This is the best place, but the test is too small to judge it ${shown}.`;
  return `No place stands out. Chance alone could explain the best one ${shown}.`;
}

function countsOf(cases: GroupCount, controls: GroupCount): Column[] {
  const split = ({ tracks, inside }: GroupCount): number[] => [inside, tracks - inside, tracks];
  const [sick, well] = [split(cases), split(controls)];
  const share = (count: number, row: number): string =>
    count + well[row] > 0 ? `${((100 * count) / (count + well[row])).toFixed(1)}%` : '-';
  return [
    { heading: '', cells: ['  inside', '  outside', '  all'] },
    { heading: 'cases', cells: sick.map(formatCount) },
    { heading: 'controls', cells: well.map(formatCount) },
    { heading: 'share of cases', cells: sick.map(share) },
  ];
}

function risksOf({ riskRatio, oddsRatio, adjustedOddsRatio, score }: Scan): string[] {
  if (score === 0) return ['no higher inside than outside'];
  if (adjustedOddsRatio !== undefined)
    return [`odds ratio ${formatRatio(adjustedOddsRatio)} within strata (Mantel-Haenszel)`];
  if (riskRatio === null) return ['risk ratio infinite, as no case is outside'];
  const odds = oddsRatio === null ? 'infinite, as no control is inside' : formatRatio(oddsRatio);
  return [`risk ratio ${formatRatio(riskRatio)}`, `odds ratio ${odds}`];
}

function formatRatio(ratio: number | null): string {
  return ratio === null ? 'infinite' : formatCount(Number(ratio.toPrecision(3)));
}

function chanceOf({ p, permutations, exact, leastP, stopped }: Scan, shape: string): string[] {
  if (permutations === 0) return ['not tested'];
  const all = formatCount(permutations);
  if (!exact) {
    const asGood = formatCount(Math.round(p * (permutations + 1)) - 1);
    const rest = [
      stopped ? 'the scan stopped before the rest' : `p cannot be below ${formatP(leastP)}`,
    ];
    return [`${asGood} of ${all} shuffles of the labels found as good a ${shape}`, ...rest];
  }
  return [
    `${formatCount(Math.round(p * permutations))} of all ${all} ways to label the tracks found as good a ${shape}`,
    `with so few ways p cannot be below ${formatP(leastP)}`,
  ];
}

function siteColumns(sites: readonly ScanSite[]): Column[] {
  const column = (heading: string, cell: (site: ScanSite, rank: number) => string): Column => ({
    heading,
    cells: sites.map(cell),
  });
  // A later site is often the same cases, further along their way.
  const newCases = ({ cases }: ScanSite, rank: number): string => {
    const earlier = new Set(sites.slice(0, rank).flatMap((site) => site.cases.ids));
    return formatCount(cases.ids.filter((id) => !earlier.has(id)).length);
  };
  return [
    column('cases', ({ cases }) => formatCount(cases.inside)),
    column('new', newCases),
    column('controls', ({ controls }) => formatCount(controls.inside)),
    column('p', ({ p }) => formatP(p)),
  ];
}

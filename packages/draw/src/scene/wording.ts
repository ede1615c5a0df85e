import {
  countOf,
  formatCount,
  formatLength,
  listSome,
  type Fact,
  type Report,
  type Result,
  type TrackSet,
} from '@tmtb/geom/internal';

/** How many of the unaffected tracks pass through the ball. */
export interface ControlCounts {
  readonly passing: number;
  readonly tracks: number;
}

const MOST_ITEMS = 8;

export function sentencesOf(facts: readonly Fact[]): string[] {
  return facts
    .filter(({ items }) => items.length > 0)
    .map(({ label, items }) => `${label}: ${listSome(items, MOST_ITEMS)}`);
}

export function shapeName({ dimension }: TrackSet): 'circle' | 'ball' {
  return dimension === 2 ? 'circle' : 'ball';
}

/** The result's own report. A caller may word the question itself, or give a result that has none. */
export function reportOf(
  result: Result & { readonly controls?: ControlCounts },
  options: { readonly skip?: number; readonly limits?: readonly string[] },
): Report {
  const { report, touches, controls, proven, lowerBound, unit } = result;
  const { skip = report?.skip ?? touches.filter(({ skipped }) => skipped).length, limits } =
    options;
  if (report && !limits && skip === report.skip) return report;
  const shape = shapeName(result.tracks);
  const given = [...(skip > 0 ? [`all but ${countOf(skip, 'track')}`] : []), ...(limits ?? [])];
  const passing = controls && `${formatCount(controls.passing)} of ${formatCount(controls.tracks)}`;
  const findings = [
    { label: 'Given', items: given },
    { label: 'Controls', items: passing ? [`${passing} pass through the ${shape} too`] : [] },
  ].filter(({ items }) => items.length > 0);
  const proof = proven
    ? `no ${shape} is smaller`
    : `the smallest radius is at least ${formatLength(lowerBound, unit)}`;
  return { input: [], warnings: [], ...report, proof, findings, skip };
}

import { membersOf, type Mapped, type Picture, type Tables } from '../answer.js';
import { fieldsOf, filledFieldsOf } from '../field.js';
import type { Fact } from '../report.js';
import type { NamedCircle, Placed, Touch } from '../result.js';
import { countOf, formatCount, formatDuration } from '../text/format.js';

/** What maps and data files both need of a cover. */
export interface Covering {
  readonly sites: readonly (NamedCircle & {
    readonly tracks: readonly string[];
    readonly visits?: number;
    /** In seconds. */
    readonly timeSpent?: number;
  })[];
  readonly existing: Covering['sites'];
  readonly givenReach?: number;
  /** `site` counts through `sites` and then `existing`. An unserved track's touch is `skipped`. */
  readonly touches: readonly (Touch & { readonly site?: number })[];
}

export interface CoveringAnswer extends Placed, Covering {
  readonly radius: number;
}

export function tablesOfCover(result: CoveringAnswer): Tables {
  const { unit, tracks, projection, touches, givenReach } = result;
  const sites = [...result.sites, ...result.existing];
  return {
    ...{ unit, tracks, projection, sites, touches },
    siteFields: [
      ...filledFieldsOf(sites, {
        name: ['text', ({ name }) => name],
        reach: ['length', () => givenReach],
      }),
      ...fieldsOf(sites, {
        tracks: ['integer', (site) => site.tracks.length],
        existing: ['boolean', (_, index) => index >= result.sites.length],
      }),
    ],
    visitRadius: givenReach ?? result.radius,
    groupFields: fieldsOf(touches, { site: ['integer', ({ site = NaN }) => site + 1] }),
    outcomeFields: fieldsOf(touches, { served: ['boolean', ({ skipped }) => !skipped] }),
  };
}

/** What `explainCover` returns, as far as a map needs it. */
export interface CoverResult extends Mapped, Covering {
  readonly served: number;
  readonly report: { readonly findings: readonly Fact[] };
}

/** How often, and for how long in all, each site's tracks visit it. */
export function visitColumns(sites: Covering['sites']): { heading: string; cells: string[] }[] {
  const cellsOf = (key: 'visits' | 'timeSpent', format: (value: number) => string): string[] =>
    sites.map(({ [key]: value }) => (value === undefined ? '' : format(value)));
  return [
    { heading: 'visits', cells: cellsOf('visits', formatCount) },
    { heading: 'time spent', cells: cellsOf('timeSpent', formatDuration) },
  ].filter(({ cells }) => cells.some(Boolean));
}

export function pictureOfCover(result: CoverResult): Picture {
  const { tracks, touches, sites, existing, served, givenReach, report } = result;
  const all = [...sites, ...existing];
  const built = existing.length > 0 ? ` and ${formatCount(existing.length)} built` : '';
  return {
    about: result,
    subject: 'Sites for the tracks',
    headline: `${countOf(sites.length, built ? 'new site' : 'site')}${built} for ${formatCount(served)} of ${countOf(touches.length, 'track')}`,
    facts: report.findings,
    sites: all.map(({ center, radius, name }, site) => ({
      ...{ center, radius },
      label: site < sites.length ? String(site + 1) : `B${site - sites.length + 1}`,
      ...(name && { name }),
    })),
    sitesShareTracks: true,
    siteTable: {
      title: built ? 'Sites (B: built already)' : 'Sites',
      columns: [
        { heading: 'tracks', cells: all.map((site) => formatCount(site.tracks.length)) },
        ...visitColumns(all),
        { heading: 'name', cells: all.map(({ name = '' }) => name) },
      ].filter(({ cells }) => cells.some(Boolean)),
    },
    roles: ['served', 'unserved'],
    members: membersOf(tracks, touches, ({ skipped, site = 0 }) =>
      skipped ? { role: 'unserved' } : { role: 'served', site },
    ),
    visits: { title: 'Visits of each track to its site' },
    reach: givenReach ? { distance: givenReach } : undefined,
  };
}

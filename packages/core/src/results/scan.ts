import {
  membersOf,
  shapeName,
  type Disc,
  type Mapped,
  type Picture,
  type Tables,
} from '../answer.js';
import { fieldsOf, filledFieldsOf } from '../field.js';
import type { Column, Fact } from '../report.js';
import type { NamedCircle, Placed, Touch } from '../result.js';
import { formatCount } from '../text/format.js';

/** What maps and data files both need of a scan's circle. */
export interface ScannedCircle extends NamedCircle {
  readonly cases: { readonly tracks: number; readonly inside: number };
  readonly controls: ScannedCircle['cases'];
}

export interface ScannedSite extends ScannedCircle {
  readonly score: number;
  readonly p: number;
  readonly riskRatio: number | null;
  readonly oddsRatio: number | null;
  readonly ball: Disc;
}

export interface ScannedAnswer extends Placed, ScannedSite {
  readonly sites?: readonly ScannedSite[];
  readonly touches: readonly (Touch & { readonly isCase: boolean })[];
}

/** It reads the touches only when they are needed, since the command works them out only then. */
export function tablesOfScan(result: ScannedAnswer): Tables {
  const { unit, tracks, projection, sites = [result] } = result;
  return {
    ...{ unit, tracks, projection, sites },
    get touches() {
      return result.touches;
    },
    siteFields: [
      ...filledFieldsOf(sites, { name: ['text', ({ name }) => name] }),
      ...fieldsOf(sites, {
        cases: ['integer', ({ cases }) => cases.inside],
        controls: ['integer', ({ controls }) => controls.inside],
        score: ['real', ({ score }) => score],
        p: ['real', ({ p }) => p],
        riskRatio: ['real', ({ riskRatio }) => riskRatio],
        oddsRatio: ['real', ({ oddsRatio }) => oddsRatio],
      }),
    ],
    cores: sites.map(({ ball }) => ball),
    visitRadius: result.radius,
    visitRadii: result.sites?.map(({ radius }) => radius),
    get groupFields() {
      return fieldsOf(result.touches, { isCase: ['boolean', ({ isCase }) => isCase] });
    },
    get outcomeFields() {
      return fieldsOf(result.touches, { inside: ['boolean', ({ skipped }) => !skipped] });
    },
  };
}

/** What `explainScan` returns, as far as a map needs it. */
export interface ScanResult extends Mapped, ScannedCircle {
  readonly sites?: readonly ScannedCircle[];
  /** The touch of a track outside the circle is `skipped`. */
  readonly touches: readonly (Touch & { readonly isCase: boolean })[];
  readonly report: {
    readonly verdict: string;
    readonly circle: readonly Fact[];
    readonly findings: readonly Fact[];
    readonly sites?: readonly Column[];
  };
}

export function pictureOfScan(result: ScanResult): Picture {
  const { tracks, cases, controls, report } = result;
  const share = ({ inside, tracks: all }: ScannedCircle['cases'], group: string): string =>
    `${formatCount(inside)} of ${formatCount(all)} ${group}`;
  return {
    about: result,
    subject: 'Cases against controls',
    headline: report.verdict.replace('p = ', 'p\u00a0=\u00a0'),
    facts: [
      // Every map states the centre in its own way.
      ...report.circle.filter(({ label }) => label !== 'Centre'),
      { label: 'Inside', items: [share(cases, 'cases'), share(controls, 'controls')] },
      ...report.findings,
    ],
    sites: (result.sites ?? [result]).map(({ center, radius, name }, site) => ({
      ...{ center, radius, label: String(site + 1) },
      ...(name && { name }),
    })),
    sitesShareTracks: false,
    siteTable: { title: 'Sites that do not overlap', columns: report.sites ?? [] },
    roles: ['case inside', 'control inside', 'case outside', 'control outside'],
    get members() {
      return membersOf(tracks, result.touches, ({ isCase, skipped }) => ({
        role: `${isCase ? 'case' : 'control'} ${skipped ? 'outside' : 'inside'}`,
      }));
    },
    visits: { title: `Visits to the ${shapeName(tracks)}` },
  };
}

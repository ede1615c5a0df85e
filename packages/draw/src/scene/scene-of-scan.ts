import {
  formatCount,
  type Column,
  type Fact,
  type ScannedCircle,
  type Touch,
} from '@tmtb/geom/internal';
import { COLORS } from '../look/colors.js';
import { compose } from './compose.js';
import type { Scene } from './scene.js';
import { membersOf, type MapOptions, type Mapped } from './subject.js';
import { sentencesOf, shapeName } from './wording.js';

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

/**
 * What there is to draw of a scan: its circle, and the cases and controls inside and outside.
 *
 * @example
 * svgFigure(sceneOfScan(explainScan(sick, healthy, { reach: 200 })));
 */
export function sceneOfScan(result: ScanResult, options: MapOptions = {}): Scene {
  const { tracks, touches, cases, controls, report } = result;
  const share = ({ inside, tracks: all }: ScannedCircle['cases'], group: string): string =>
    `${formatCount(inside)} of ${formatCount(all)} ${group}`;
  const columns = report.sites ?? [];
  return compose(
    {
      question: 'scan',
      result,
      words: {
        subject: 'Cases against controls',
        headline: report.verdict.replace('p = ', 'p\u00a0=\u00a0'),
        shape: shapeName(tracks),
        sentences: sentencesOf([
          // Every map states the centre in its own way.
          ...report.circle.filter(({ label }) => label !== 'Centre'),
          { label: 'Inside', items: [share(cases, 'cases'), share(controls, 'controls')] },
          ...report.findings,
        ]),
      },
      circles: (result.sites ?? [result]).map(({ center, radius, name }, site) => ({
        ...{ center, radius, label: String(site + 1) },
        ...(name && { name }),
      })),
      roles: ['case inside', 'control inside', 'case outside', 'control outside'],
      members: membersOf(tracks, touches, ({ isCase, skipped }) => ({
        role: `${isCase ? 'case' : 'control'} ${skipped ? 'outside' : 'inside'}`,
        color: isCase ? COLORS.case : COLORS.control,
        named: false,
      })),
      visits: { title: `Visits to the ${shapeName(tracks)}` },
      siteTable: {
        title: 'Sites that do not overlap',
        columns: columns.slice(columns.findIndex(({ heading }) => heading === 'radius') + 1),
      },
    },
    options,
  ).scene;
}

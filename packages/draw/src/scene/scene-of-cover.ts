import { countOf, formatCount, type Covering, type Fact } from '@tmtb/geom/internal';
import { COLORS } from '../look/colors.js';
import { compose } from './compose.js';
import type { Scene } from './scene.js';
import { membersOf, type MapOptions, type Mapped } from './subject.js';
import { sentencesOf, shapeName } from './wording.js';

/** What `explainCover` returns, as far as a map needs it. */
export interface CoverResult extends Mapped, Covering {
  readonly served: number;
  readonly report: { readonly findings: readonly Fact[] };
}

/**
 * What there is to draw of a cover: each site, and the tracks that it serves in its colour.
 *
 * @example
 * svgFigure(sceneOfCover(await explainCover(routes, { reach: 300 })));
 */
export function sceneOfCover(result: CoverResult, options: MapOptions = {}): Scene {
  const { tracks, touches, sites, existing, served, givenReach: reach, report } = result;
  const all = [...sites, ...existing];
  const built = existing.length > 0 ? ` and ${formatCount(existing.length)} built` : '';
  const colorOf = (site: number): string => COLORS.tracks[site % COLORS.tracks.length];
  const { scene } = compose(
    {
      question: 'cover',
      result,
      words: {
        subject: 'Sites for the tracks',
        headline: `${countOf(sites.length, built ? 'new site' : 'site')}${built} for ${formatCount(served)} of ${countOf(touches.length, 'track')}`,
        shape: shapeName(tracks),
        sentences: sentencesOf(report.findings.filter(({ label }) => label !== 'Sites')),
      },
      circles: all.map(({ center, radius, name }, site) => ({
        ...{ center, radius, color: colorOf(site) },
        label: site < sites.length ? String(site + 1) : `B${site - sites.length + 1}`,
        ...(name && { name }),
      })),
      roles: ['served', 'unserved'],
      members: membersOf(tracks, touches, ({ skipped, site = 0 }) =>
        skipped
          ? { role: 'unserved', color: COLORS.crowd, named: false }
          : { role: 'served', color: colorOf(site), named: false, site },
      ),
      reach: reach ? { distance: reach } : undefined,
      visits: { title: 'Visits of each track to its site' },
      siteTable: {
        title: existing.length > 0 ? 'Sites (B: built already)' : 'Sites',
        columns: [
          { heading: 'tracks', cells: all.map((site) => formatCount(site.tracks.length)) },
          { heading: 'name', cells: all.map(({ name = '' }) => name) },
        ].filter(({ cells }) => cells.some(Boolean)),
      },
    },
    options,
  );
  const repeats = `Colours repeat after ${COLORS.tracks.length} sites.`;
  return all.length > COLORS.tracks.length ? { ...scene, notes: [...scene.notes, repeats] } : scene;
}

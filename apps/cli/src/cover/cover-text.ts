import { formatCount, formatLength, lengthNoise, printable, shorten } from '@tmtb/geom/internal';
import type { CoverExplanation, CoverSite } from 'tmtb/cover';
import { coordinatesOf } from 'tmtb/internal';
import { linesOf, tableOf, type Column } from '../report/layout.js';

const LONGEST_NAME = 24;

type Row = CoverSite & { readonly label: string };

/** The report for people: the answer, where each site is, and which tracks it serves. */
export function coverText(cover: CoverExplanation): string {
  const rows = [
    ...cover.sites.map((site, i) => ({ ...site, label: `Site ${i + 1}` })),
    ...cover.existing.map((site, i) => ({ ...site, label: `Built ${i + 1}` })),
  ];
  const lists = linesOf(rows.map(({ label, tracks }) => ({ label, items: tracks })));
  const findings = linesOf(cover.report.findings);
  if ([...findings, ...lists].some((line) => line.endsWith(', …')))
    lists.push('--json lists every track.');
  const table = rows.length > 0 ? tableOf(columnsOf(cover, rows), rows) : [];
  const sections = [findings, table, lists, linesOf(cover.report.input)];
  return sections
    .filter((lines) => lines.length > 0)
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}

function columnsOf(cover: CoverExplanation, rows: readonly Row[]): Column<Row>[] {
  const noise = lengthNoise(cover);
  const place = coordinatesOf({ ...cover, center: rows[0].center });
  const name: Column<Row> = ['name', ({ name = '' }) => shorten(printable(name), LONGEST_NAME)];
  return [
    ['', ({ label }) => label],
    ...place.map(({ heading, of }): Column<Row> => [heading, ({ center }) => of(center)]),
    ['radius', (site) => formatLength(site.radius, cover.unit, noise)],
    ['tracks', ({ tracks }) => formatCount(tracks.length)],
    ...(rows.some((row) => row.name) ? [name] : []),
  ];
}

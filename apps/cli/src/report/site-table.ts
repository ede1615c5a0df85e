import { formatCount, formatLength } from '@tmtb/geom/internal';
import type { Answer } from './answer.js';
import { alignColumns } from './layout.js';
import { placeColumns } from './place-columns.js';

/** Every site that was asked for, and an empty line. */
export function siteTable(answer: Answer): string[] {
  const { sites, apart, unit, radius, controls } = answer.ball;
  if (!sites || apart === undefined) return [];
  const place = placeColumns(answer, radius);
  const headings = ['  site', 'radius', ...place.map(({ heading }) => heading)];
  const rows = sites.map((site, i) => [
    `${site.atLimit ? '~' : ' '} ${i + 1}`,
    formatLength(site.radius, unit) + (site.proven ? '' : ' (unproven)'),
    ...place.map(({ cell }) => cell(site.center)),
    ...(site.controls
      ? [`${formatCount(site.controls.passing)} of ${formatCount(site.controls.tracks)}`]
      : []),
  ]);
  const key = sites.some(({ atLimit }) => atLimit)
    ? ' (~ on that limit, and no dip of its own)'
    : '';
  return [
    `Sites at least ${formatLength(apart, unit)} apart${key}`,
    ...alignColumns([[...headings, ...(controls ? ['controls'] : [])], ...rows]),
    '',
  ];
}

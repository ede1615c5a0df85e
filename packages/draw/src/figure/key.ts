import { shorten, wrap } from '@tmtb/core/internal';
import { legendOf, SWATCH, swatchOf, type InView } from '../look/legend.js';
import {
  describeCenter,
  describeCounts,
  describePlace,
  describeSiteRadius,
  notesOf,
  sentencesOf,
} from '../look/words.js';
import type { Scene } from '../scene/scene.js';
import { SMALL, tag, text } from './panel.js';

const ROW = 19;
const SMALL_ROW = 14;
/** How many characters fit in the column: of the headline, of a label, and of small print. */
const HEADLINE_LENGTH = 33;
const LABEL_LENGTH = 28;
const LINE_LENGTH = 40;
const MOST_SITES = 10;

/** The legend and the small print, in a column that starts at x, top. */
export function keyOf(
  scene: Scene,
  inView: InView,
  x: number,
  top: number,
): { markup: string; bottom: number } {
  const rows: string[] = [];
  let y = top;
  // The legend starts with the radius, which then needs no headline.
  if (!scene.words.isRadius) {
    for (const line of wrap(scene.words.headline, HEADLINE_LENGTH))
      rows.push(text(line, x, (y += ROW - 2) - 5, { 'font-weight': 'bold' }));
    y += 8;
  }
  for (const { heading, entries } of legendOf(scene, inView)) {
    if (heading) {
      rows.push(text(heading, x, y + 19, { 'font-weight': 'bold', 'font-size': 12 }));
      y += ROW + 7;
    }
    for (const entry of entries) {
      const swatch = swatchOf(entry).map(([name, attributes]) => tag(name, attributes));
      rows.push(
        tag('g', { transform: `translate(${x} ${y})` }, ...swatch),
        text(shorten(entry.label, LABEL_LENGTH), x + SWATCH.width + 7, y + 12.5),
      );
      y += ROW;
    }
  }
  y += 6;
  for (const line of smallPrintOf(scene, inView).flatMap((sentence) =>
    wrap(sentence, LINE_LENGTH),
  )) {
    rows.push(text(line, x, (y += SMALL_ROW), SMALL));
  }
  return { markup: rows.join('\n'), bottom: y + 4 };
}

function smallPrintOf(scene: Scene, { hasFixes }: InView): string[] {
  const { sites, projection, sitesShareTracks } = scene;
  const names = { plane: [], mercator: ['Mercator'], polar: ['Polar stereographic'] };
  return [
    ...describeCenter(scene),
    ...sentencesOf(scene),
    ...[...sites.keys()]
      .slice(sitesShareTracks ? 0 : 1, MOST_SITES)
      .map((site) => describeSite(scene, site)),
    describeCounts(scene),
    ...names[projection.kind].map((name) => `${name}; scale at the centre`),
    ...notesOf(scene, hasFixes),
  ];
}

function describeSite(scene: Scene, site: number): string {
  const more = scene.siteTable.columns
    .filter(({ heading, cells }) => cells[site] && heading !== 'name')
    .map(({ heading, cells }) => `; ${heading && `${heading}: `}${cells[site]}`);
  const { label, center, name } = scene.sites[site];
  // Each of these sites is part of the answer, so its place matters most.
  if (scene.sitesShareTracks) return `Site ${label}: ${name ?? describePlace(scene, center)}`;
  return `Site ${label}${name ? `, ${name}` : ''}: radius ${describeSiteRadius(scene, site)}${more.join('')}`;
}

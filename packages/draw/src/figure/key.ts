import { shorten } from '@tmtb/geom/internal';
import { legendOf, SWATCH, swatchOf } from '../look/legend.js';
import { describeCounts, describePlace, describeSiteRadius } from '../look/words.js';
import type { Scene } from '../scene/scene.js';
import { tag, text } from './panel.js';

const ROW = 19;
const SMALL = { 'font-size': 11, fill: '#444444' };
const SMALL_ROW = 14;
/** How many characters fit in the column: of a label, and of small print. */
const LABEL_LENGTH = 28;
const LINE_LENGTH = 40;
const MOST_SITES = 10;

/** The legend and the small print, in a column that starts at x, top. */
export function keyOf(scene: Scene, x: number, top: number): { markup: string; bottom: number } {
  const rows: string[] = [];
  let y = top;
  for (const { heading, entries } of legendOf(scene)) {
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
  for (const line of smallPrintOf(scene).flatMap(wrap)) {
    rows.push(text(line, x, (y += SMALL_ROW), SMALL));
  }
  return { markup: rows.join('\n'), bottom: y + 4 };
}

function smallPrintOf(scene: Scene): string[] {
  const { sites, words, projection, notes } = scene;
  const isCover = scene.question === 'cover';
  const names = { plane: [], mercator: ['Mercator'], polar: ['Polar stereographic'] };
  return [
    ...(scene.question === 'solve' ? [] : [words.headline]),
    ...(isCover ? [] : [`Centre ${describePlace(scene, sites[0].center)}`]),
    ...words.sentences,
    ...(isCover ? [] : sites.slice(1, MOST_SITES).map((_, i) => describeSite(scene, i + 1))),
    describeCounts(scene),
    ...names[projection.kind].map((name) => `${name}; scale at the centre`),
    ...notes,
  ];
}

function describeSite(scene: Scene, site: number): string {
  const more = scene.siteTable.columns
    .filter(({ cells }) => cells[site])
    .map(({ heading, cells }) => `, ${`${heading} ${cells[site]}`.trim()}`);
  return `Site ${site + 1}: radius ${describeSiteRadius(scene, site)}${more.join('')}`;
}

function wrap(sentence: string): string[] {
  const lines: string[] = [];
  for (const word of sentence.split(' ')) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && joined.length <= LINE_LENGTH) lines[lines.length - 1] = joined;
    else lines.push(word);
  }
  return lines;
}

import { shorten } from '@tmtb/core/internal';
import { COLORS, textOn } from '../look/colors.js';
import { attributesOf, PENS } from '../look/pens.js';
import { BADGE_RADIUS, SQUARE, type SiteMark } from '../look/site-marks.js';
import type { Scene, SceneSite } from '../scene/scene.js';
import { outlinedText, tag, text, type Panel } from './panel.js';

/** With more known places in view, their names would hide the map. */
const MOST_NAMES = 8;
const NAME_LENGTH = 24;
const ANCHORS = ['end', 'middle', 'start'];

/** Of many known places, only those that became sites are named, and none over another. */
export function namesOfPlaces(
  { known, sites }: Scene,
  panel: Panel,
  marks: readonly (SiteMark | undefined)[],
): string[] {
  const shown = known.filter(({ at }) => panel.shows(at));
  const taken: number[][] = [];
  return (shown.length <= MOST_NAMES ? [...sites, ...shown] : sites).flatMap(({ at, name }, i) => {
    const [x, y] = panel.toPixels(at);
    const isCovered = taken.some(
      ([left, top]) => Math.abs(left - x) < 90 && Math.abs(top - y) < 13,
    );
    if (!name || !panel.shows(at) || isCovered) return [];
    taken.push([x, y]);
    const { kind = 'cross', badge } = marks[i] ?? {};
    // Beside the site's number, or else under its mark.
    const side = Math.sign(badge?.[0] ?? 0);
    const [dx, dy] = badge
      ? [badge[0] + side * (BADGE_RADIUS + 3), badge[1] + 4]
      : [0, kind === 'cross' ? 18 : SQUARE + 4];
    const style = { 'font-size': 11, 'text-anchor': ANCHORS[side + 1], fill: COLORS.known };
    return outlinedText(shorten(name, NAME_LENGTH), x + dx, y + dy, style);
  });
}

/** A cross on the centre, or sights around a circle too small to see. */
export function markOf({ at }: SceneSite, { kind }: SiteMark, panel: Panel): string {
  if (kind === 'none') return '';
  const [x, y] = panel.toPixels(at).map((value) => Number(value.toFixed(1)));
  const [isSquare, half] = [kind === 'square', SQUARE / 2];
  const d = isSquare
    ? `M${x} ${y}m${-half} ${-half}h${SQUARE}v${SQUARE}h${-SQUARE}Zm${half} 0v-7m0 ${SQUARE + 7}v7m${half} ${-half - 7}h7m${-SQUARE - 7} 0h-7`
    : `M${x} ${y}m-5 0h10m-5 -5v10`;
  return (
    tag('path', { d, ...attributesOf({ ...PENS.halo, width: isSquare ? 5 : 4, opacity: 1 }) }) +
    tag('path', { d, ...attributesOf({ ...PENS.ball, width: isSquare ? 2 : 1.4 }) })
  );
}

export function badgeOf(
  { at, label, color }: SceneSite,
  { kind, badge }: SiteMark,
  panel: Panel,
): string {
  if (!badge) return '';
  const [x, y] = panel.toPixels(at);
  const [cx, cy] = [x + badge[0], y + badge[1]];
  const digits = {
    fill: textOn(color),
    'font-size': 11,
    'font-weight': 'bold',
    'text-anchor': 'middle',
  };
  // The line to the number starts clear of the cross or the square.
  const clear = (kind === 'cross' ? 5 : SQUARE / 2) / Math.max(...badge.map(Math.abs));
  const d = `M${cx.toFixed(1)} ${cy.toFixed(1)}l${badge.map((step) => (step * (clear - 1)).toFixed(1)).join(' ')}`;
  return [
    tag('path', { d, ...attributesOf({ ...PENS.ball, width: 0.7 }) }),
    tag('circle', { class: 'badge', cx, cy, r: BADGE_RADIUS, fill: color, stroke: COLORS.paper }),
    text(label, cx, cy + 4, digits),
  ].join('');
}

import { escapeMarkup, type Box } from '@tmtb/geom/internal';
import { COLORS } from '../look/colors.js';
import { attributesOf, PENS } from '../look/pens.js';
import { FINEST_COAST, isTiny, shapesOf, type Shape } from '../look/shapes.js';
import { describeCounts, describeSubject, isNumbered, scaleBar } from '../look/words.js';
import { boxAround, longerSide } from '../scene/geometry.js';
import { edgesOf, unitLengthAt } from '../scene/projection.js';
import type { Scene } from '../scene/scene.js';
import { axesOf, graticuleOf } from './axes.js';
import { keyOf } from './key.js';
import { outlinedText, Panel, tag, text } from './panel.js';

// Pixels.
const MARGIN = { left: 28, top: 8, right: 8, bottom: 26 };
const MAP = { longest: 620, shortest: 340 };
const COLUMN = { gap: 16, width: 232 };
/** A ball with a smaller radius gets an inset. */
const SMALL_BALL = 20;
/** Around the tracks, as a share of their extent. */
const PADDING = 0.05;
/** The inset reaches this many radii from the centre. */
const INSET_REACH = 1.8;

/** A figure for print: a map with axes and a scale, an inset if the ball is tiny, and a legend. */
export function svgFigure(scene: Scene): string {
  const ball = scene.anchor;
  const shapes = shapesOf(scene);
  const main = mainPanel(scene);
  const column = main.frame.x + main.frame.width + COLUMN.gap;
  const inset =
    scene.sites.length > 0 &&
    ball.reach * main.scale < SMALL_BALL &&
    new Panel(
      { x: column, y: MARGIN.top, width: COLUMN.width, height: COLUMN.width },
      boxAround(ball.at, INSET_REACH * ball.reach),
    );
  const hasSights = scene.sites.some(
    (site) => main.shows(site.at) && isTiny(site, scene, main.scale),
  );
  const notes = hasSights
    ? [`A square marks a ${scene.words.shape} too small to see`, ...scene.notes]
    : scene.notes;
  const key = keyOf({ ...scene, notes }, column, MARGIN.top + (inset ? COLUMN.width + 12 : 0));

  const width = column + COLUMN.width + MARGIN.right;
  const height = Math.max(main.frame.y + main.frame.height + MARGIN.bottom, key.bottom + 4);
  const summary = `${describeSubject(scene)} (${describeCounts(scene)}). ${scene.words.headline}`;
  const root = {
    xmlns: 'http://www.w3.org/2000/svg',
    width,
    height,
    viewBox: `0 0 ${width} ${height}`,
    role: 'img',
    'font-family': 'Helvetica, Arial, sans-serif',
    'font-size': 13,
    'stroke-linejoin': 'round',
    fill: COLORS.ink,
  };
  const insetLabel = outlinedText('Close-up', column + 8, MARGIN.top + 17, { 'font-size': 11 });
  const parts = [
    tag('title', {}, escapeMarkup(summary)),
    tag('rect', { width, height, fill: COLORS.paper }),
    drawPanel(scene, shapes, main, 'map', graticuleOf(main, scene.projection)),
    axesOf(main, scene.projection),
    inset ? drawPanel(scene, shapes, inset, 'inset', '') + insetLabel : '',
    key.markup,
  ];
  return `${tag('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}

function mainPanel({ bounds, diagram, projection }: Scene): Panel {
  // A diagram ends at its box, so the frame does too.
  const pad = diagram ? 0 : PADDING * longerSide(bounds);
  const [west, south, east, north] = edgesOf(projection);
  const box: Box = [
    Math.max(west, bounds[0] - pad),
    Math.max(south, bounds[1] - pad),
    Math.min(east, bounds[2] + pad),
    Math.min(north, bounds[3] + pad),
  ];
  const side = (extent: number): number =>
    Math.round(Math.max(diagram ? 60 : MAP.shortest, (MAP.longest * extent) / longerSide(box)));
  const size = { width: side(box[2] - box[0]), height: side(box[3] - box[1]) };
  return new Panel({ x: MARGIN.left, y: MARGIN.top, ...size }, box);
}

function drawPanel(
  scene: Scene,
  shapes: readonly Shape[],
  panel: Panel,
  id: string,
  graticule: string,
): string {
  const { frame } = panel;
  const lengthPerPixel = unitLengthAt(scene.projection, scene.anchor.at) / panel.scale;
  const hasLand = scene.land.length > 0 && lengthPerPixel >= FINEST_COAST;
  const content = [
    hasLand ? tag('rect', { ...frame, fill: COLORS.sea }) : '',
    hasLand ? panel.draw({ kind: 'area', lines: scene.land, pen: PENS.land }) : '',
    graticule,
    ...shapes.map((shape) => panel.draw(shape)),
    ...siteMarks(scene, panel),
  ];
  return [
    tag('clipPath', { id: `${id}-frame` }, tag('rect', { ...frame })),
    tag('g', { id, 'clip-path': `url(#${id}-frame)` }, content.join('')),
    scaleOf(scene, panel, lengthPerPixel),
    tag('rect', { ...frame, fill: 'none', stroke: '#444444', 'stroke-width': 0.8 }),
  ].join('\n');
}

/** A cross on each centre, or sights around a ball too small to see, and the sites' numbers. */
function siteMarks(scene: Scene, panel: Panel): string[] {
  const { sites } = scene;
  return sites.flatMap((site) => {
    if (!panel.shows(site.at)) return [];
    const [x, y] = panel.toPixels(site.at).map((value) => Number(value.toFixed(1)));
    const tiny = isTiny(site, scene, panel.scale);
    const d = tiny
      ? `M${x - 15} ${y - 15}h30v30h-30Zm15 0v-7m0 37v7m15 -22h7m-37 0h-7`
      : `M${x - 5} ${y}h10m-5 -5v10`;
    const offset = tiny ? 20 : 12;
    const square = { x: x - 15, y: y - 15, width: 30, height: 30 };
    return [
      tiny ? tag('rect', { ...square, fill: COLORS.paper, 'fill-opacity': 0.5 }) : '',
      tag('path', { d, ...attributesOf({ ...PENS.halo, width: tiny ? 6 : 4, opacity: 1 }) }),
      tag('path', { d, ...attributesOf({ ...PENS.ball, width: tiny ? 2 : 1.4 }) }),
      isNumbered(scene) ? badge(site.label, x + offset, y - offset) : '',
    ];
  });
}

function badge(label: string, cx: number, cy: number): string {
  const digits = {
    fill: COLORS.paper,
    'font-size': 11,
    'font-weight': 'bold',
    'text-anchor': 'middle',
  };
  return tag('circle', { cx, cy, r: 9, stroke: COLORS.paper }) + text(label, cx, cy + 4, digits);
}

function scaleOf(scene: Scene, { frame }: Panel, lengthPerPixel: number): string {
  const { pixels, label } = scaleBar(scene, lengthPerPixel, Math.min(130, frame.width / 3));
  const [x, y] = [frame.x + 12, frame.y + frame.height - 12];
  const d = `M${x} ${y - 4}v4h${pixels.toFixed(1)}v-4`;
  return [
    tag('path', { d, ...attributesOf(PENS.halo) }),
    tag('path', { class: 'scale', d, ...attributesOf({ ...PENS.ball, width: 1.2 }) }),
    outlinedText(label, x + pixels / 2, y - 6, { 'font-size': 11, 'text-anchor': 'middle' }),
  ].join('');
}

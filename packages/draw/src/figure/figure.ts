import { escapeMarkup, wrap } from '@tmtb/core/internal';
import type { Box } from '@tmtb/geom/internal';
import { COLORS } from '../look/colors.js';
import { attributesOf, PENS } from '../look/pens.js';
import { fixesIn, landIn, shapesOf, type Shape } from '../look/shapes.js';
import { siteMarks, type SiteMark } from '../look/site-marks.js';
import { describeCounts, describeSubject, scaleBar } from '../look/words.js';
import { boxAround, longerSide } from '../scene/geometry.js';
import { edgesOf, unitLengthAt } from '../scene/projection.js';
import type { Scene } from '../scene/scene.js';
import { axesOf, graticuleOf } from './axes.js';
import { keyOf } from './key.js';
import { outlinedText, Panel, tag, text } from './panel.js';
import { badgeOf, markOf, namesOfPlaces } from './sites.js';
import { timelineBlock } from './timeline.js';

// Pixels.
const MARGIN = { left: 28, top: 8, right: 8, bottom: 26 };
const MAP = { longest: 620, shortest: 340, overTimeline: 480 };
const COLUMN = { gap: 16, width: 232 };
const WARNING = { row: 16, character: 6, color: '#8a3b00' };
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
    !scene.sitesShareTracks &&
    ball.reach * main.scale < SMALL_BALL &&
    new Panel(
      { x: column, y: MARGIN.top, width: COLUMN.width, height: COLUMN.width },
      boxAround(ball.at, INSET_REACH * ball.reach),
    );
  const views = (inset ? [main, inset] : [main]).map((panel) => viewOf(scene, panel));
  const inView = {
    marks: views.map(({ marks }) => marks),
    hasFixes: views.some(({ fixes }) => fixes.lines.length > 0),
  };
  const key = keyOf(scene, inView, column, MARGIN.top + (inset ? COLUMN.width + 12 : 0));
  const top = main.frame.y + main.frame.height + MARGIN.bottom;
  const timeline = timelineBlock(scene, { x: MARGIN.left, top, width: main.frame.width });

  const width = column + COLUMN.width + MARGIN.right;
  const warnings = warningsBlock(scene, Math.max(timeline.bottom, key.bottom + 4), width);
  const height = warnings.bottom;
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
    drawPanel(scene, shapes, views[0], 'map', graticuleOf(main, scene.projection)),
    axesOf(main, scene.projection),
    inset ? drawPanel(scene, shapes, views[1], 'inset', '') + insetLabel : '',
    key.markup,
    timeline.markup,
    warnings.markup,
  ];
  return `${tag('svg', root, `\n${parts.join('\n')}\n`)}\n`;
}

/** Across the foot, so that no figure claims more than its report does. */
function warningsBlock(
  { warnings }: Scene,
  top: number,
  width: number,
): { markup: string; bottom: number } {
  const length = (width - MARGIN.left - MARGIN.right) / WARNING.character;
  const lines = warnings.flatMap((warning) => wrap(`Warning: ${warning}`, length));
  const style = { 'font-size': 12, fill: WARNING.color };
  const rows = lines.map((line, i) => text(line, MARGIN.left, top + WARNING.row * (i + 1), style));
  return {
    markup: rows.join('\n'),
    bottom: top + (lines.length && WARNING.row * (lines.length + 0.5)),
  };
}

/** A panel, and what it shows at its scale. A site outside it has no mark. */
interface View {
  readonly panel: Panel;
  readonly marks: readonly (SiteMark | undefined)[];
  readonly fixes: Shape;
}

function viewOf(scene: Scene, panel: Panel): View {
  const { sites } = scene;
  const marks = siteMarks(
    scene,
    sites.map(({ at }) => panel.toPixels(at)),
    panel.scale,
  );
  return {
    panel,
    marks: marks.map((mark, site) => (panel.shows(sites[site].at) ? mark : undefined)),
    fixes: fixesIn(scene, panel.box),
  };
}

function mainPanel({ bounds, diagram, projection, timeline }: Scene): Panel {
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
  const size = {
    width: Math.max(side(box[2] - box[0]), timeline ? MAP.overTimeline : 0),
    height: side(box[3] - box[1]),
  };
  return new Panel({ x: MARGIN.left, y: MARGIN.top, ...size }, box);
}

function drawPanel(
  scene: Scene,
  shapes: readonly Shape[],
  { panel, marks, fixes }: View,
  id: string,
  graticule: string,
): string {
  const { frame } = panel;
  const lengthPerPixel = unitLengthAt(scene.projection, scene.anchor.at) / panel.scale;
  const land = landIn(scene, panel.box, lengthPerPixel);
  const marked = scene.sites.flatMap((site, i) => (marks[i] ? [[site, marks[i]] as const] : []));
  const content = [
    land ? tag('rect', { ...frame, fill: COLORS.sea }) : '',
    land ? panel.draw({ kind: 'area', lines: land, pen: PENS.land }) : '',
    graticule,
    ...[...shapes, fixes].map((shape) => panel.draw(shape)),
    ...marked.toReversed().map(([site, mark]) => markOf(site, mark, panel)),
    ...namesOfPlaces(scene, panel, marks),
  ];
  return [
    tag('clipPath', { id: `${id}-frame` }, tag('rect', { ...frame })),
    tag('g', { id, 'clip-path': `url(#${id}-frame)` }, content.join('')),
    scaleOf(scene, panel, lengthPerPixel),
    tag('rect', { ...frame, fill: 'none', stroke: '#444444', 'stroke-width': 0.8 }),
    // Last and unclipped, so that nothing hides a number.
    ...marked.map(([site, mark]) => badgeOf(site, mark, panel)),
  ].join('\n');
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

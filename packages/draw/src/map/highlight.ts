import { formatDuration, formatTime } from '@tmtb/core/internal';
import type { Point } from '@tmtb/geom/internal';
import L from 'leaflet';
import { COLORS } from '../look/colors.js';
import { PENS, touchPen } from '../look/pens.js';
import type { Shape } from '../look/shapes.js';
import { describeVisit } from '../look/time-axis.js';
import { describeLength, describePlace, describeRole } from '../look/words.js';
import { pointsOf } from '../scene/geometry.js';
import type { Scene, SceneTrack, SceneVisit } from '../scene/scene.js';
import { element } from './dom.js';
import { shapeLayer, toLatLng } from './sheet.js';

const CARD: L.TooltipOptions = { permanent: true, direction: 'top', offset: [0, -8], opacity: 1 };
const MOST_ARROWS = 6;

/** A chosen track, with a card on its touch. */
export function trackHighlight(scene: Scene, track: SceneTrack, renderer: L.Renderer): L.Layer[] {
  const shapes: Shape[] = [
    { kind: 'lines', lines: track.parts, pen: { ...PENS.halo, width: 6 } },
    { kind: 'lines', lines: track.parts, pen: { stroke: inkOf(track), width: 2.5 } },
    { kind: 'dots', lines: [track.at], pen: touchPen({ ...track, role: 'binding' }) },
  ];
  const card = L.tooltip(toLatLng(track.at), CARD).setContent(touchCard(scene, track));
  return [...shapes.map((shape) => shapeLayer(shape, renderer)), card];
}

/** A chosen visit: its stretch, the legs that lead in and out, their fixes, and their direction. */
export function visitHighlight(
  track: SceneTrack,
  visit: SceneVisit,
  cardAt: Point,
  renderer: L.Renderer,
): L.Layer[] {
  const stroke = inkOf(track);
  const inside = visit.inside.flatMap(pointsOf);
  const dots = pointsOf(visit.dots);
  const legs = [
    [...dots[0], ...inside[0]],
    [...inside[inside.length - 1], ...dots[dots.length - 1]],
  ];
  const shapes: Shape[] = [
    {
      kind: 'lines',
      lines: [...legs, ...visit.inside],
      pen: { ...PENS.halo, width: 9, opacity: 0.9 },
    },
    { kind: 'lines', lines: legs, pen: { stroke, width: 2, dash: '5 4' } },
    { kind: 'lines', lines: visit.inside, pen: { stroke, width: 3.5 } },
    { kind: 'dots', lines: dots, pen: { stroke, width: 2, fill: COLORS.paper, radius: 3.5 } },
  ];
  const content = card(track.id, describeVisit(visit));
  return [
    ...shapes.map((shape) => shapeLayer(shape, renderer)),
    ...arrowsAlong([dots[0], ...inside, dots[dots.length - 1]], stroke),
    L.tooltip(toLatLng(cardAt), { ...CARD, direction: 'bottom', offset: [0, 20] }).setContent(
      content,
    ),
  ];
}

/** On the longest steps, where they have most room. */
function arrowsAlong(points: readonly Point[], color: string): L.Marker[] {
  const steps = points.slice(1).map(([x, y], i) => {
    const [dx, dy] = [x - points[i][0], y - points[i][1]];
    return {
      middle: [x - dx / 2, y - dy / 2],
      length: Math.hypot(dx, dy),
      turn: Math.atan2(-dy, dx),
    };
  });
  return steps
    .filter(({ length }) => length > 0)
    .sort((a, b) => b.length - a.length)
    .slice(0, MOST_ARROWS)
    .map(({ middle, turn }) => {
      const html = element('i', '');
      Object.assign(html.style, { background: color, rotate: `${turn}rad` });
      const icon = L.divIcon({ html, className: 'tmtb-arrow', iconSize: [16, 16] });
      return L.marker(toLatLng(middle), { icon, interactive: false, keyboard: false });
    });
}

function inkOf({ color }: SceneTrack): string {
  return color === COLORS.crowd ? COLORS.ink : color;
}

/** Where and when a track comes closest. */
export function touchCard(scene: Scene, track: SceneTrack): HTMLElement {
  const { id, role, touch } = track;
  return card(id, [
    `${describeLength(scene, touch.distance)} from the centre${role === 'other' ? '' : ` (${describeRole(scene, track)})`}`,
    touch.time === undefined ? '' : `${formatTime(touch.time)} UTC`,
    touch.gap ? `between fixes ${formatDuration(touch.gap)} apart` : '',
    describePlace(scene, touch.point),
  ]);
}

/** Leaflet would read a string as markup, so this is a node. */
function card(id: string, lines: readonly string[]): HTMLElement {
  return element(
    'div',
    'tmtb-card',
    element('strong', '', element('bdi', '', id)),
    ...lines.filter(Boolean).map((line) => element('div', '', line)),
  );
}

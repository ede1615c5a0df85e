import { wrapLongitude } from '@tmtb/earth/internal';
import type { Point } from '@tmtb/geom';
import { plainNumber, roundStep } from '../look/words.js';
import { fromSheet, toSheet, type Projection } from '../scene/projection.js';
import { outlinedText, SMALL, tag, text, type Frame, type Panel } from './panel.js';

const TICK = 4;
/** The most pixels between ticks. The least is two fifths of that. */
const SPACING = 180;
const LABEL = { ...SMALL, 'text-anchor': 'middle' };
/** Pixels that a character of a label takes, at most. */
const CHARACTER = 6.5;
const GRATICULE = { stroke: '#99a3ab', width: 0.5, opacity: 0.7 };

/** Coordinates along the frame, or on a polar map, along its graticule. */
export function axesOf(panel: Panel, projection: Projection): string {
  if (projection.kind === 'polar') return '';
  const { x, y, width, height } = panel.frame;
  const [west, south] = fromSheet(projection, panel.box.slice(0, 2));
  const [east, north] = fromSheet(projection, panel.box.slice(2));
  const isEarth = projection.kind === 'mercator';
  const mark = (d: string): string => tag('path', { d, stroke: LABEL.fill, 'stroke-width': 0.8 });

  const across = ticksBetween(west, east, width, isEarth).map((value) => {
    const at = Number(panel.toPixels(toSheet(projection, [value, south]))[0].toFixed(1));
    const label = isEarth ? degrees(wrapLongitude(value), 'E', 'W') : plainNumber(value);
    // The legend starts just right of the frame.
    const fits = at + (CHARACTER * label.length) / 2 <= x + width + 3 * TICK;
    const written = fits ? text(label, at, y + height + TICK + 12, LABEL) : '';
    return mark(`M${at} ${y + height}v${TICK}`) + written;
  });
  const up = ticksBetween(south, north, height, isEarth).map((value) => {
    const at = Number(panel.toPixels(toSheet(projection, [west, value]))[1].toFixed(1));
    const label = isEarth ? degrees(value, 'N', 'S') : plainNumber(value);
    const turned = { ...LABEL, transform: `translate(${x - TICK - 4} ${at}) rotate(-90)` };
    // The figure ends just above the frame.
    const fits = at >= (CHARACTER * label.length) / 2;
    return mark(`M${x} ${at}h${-TICK}`) + (fits ? text(label, 0, 0, turned) : '');
  });
  return [...across, ...up].join('\n');
}

/** The parallels and meridians of a polar map, whose frame follows neither. */
export function graticuleOf(panel: Panel, projection: Projection): string {
  if (projection.kind !== 'polar') return '';
  const { meridian, pole } = projection;
  const [west, south, east, north] = panel.box;
  const corner = [Math.max(-west, east), Math.max(-south, north)];
  const nearest = [Math.max(0, west, -east), Math.max(0, south, -north)];
  const [outer, inner] = [corner, nearest].map((point) => fromSheet(projection, point)[1]);
  const latitudes = ticksBetween(Math.min(outer, inner), Math.max(outer, inner), 600, true);
  const turn = Array.from({ length: 721 }, (_, step) => step / 2);
  const longitudes = turn.filter((at) => at % 30 === 0 && at < 360);
  const lines = [
    ...latitudes.map((latitude) => turn.flatMap((at) => toSheet(projection, [at, latitude]))),
    ...longitudes.map((at) => [
      ...toSheet(projection, [at, 90 * pole]),
      ...toSheet(projection, [at, outer]),
    ]),
  ];
  const pixelsOf = (point: Point): Point => panel.toPixels(toSheet(projection, point));
  const labelAt = (label: string, [x, y]: Point): string =>
    hasRoom(panel.frame, label, [x, y]) ? outlinedText(label, x, y + 4, LABEL) : '';
  // A meridian is named as far out as there is room, where it is clear of the others.
  const inwards = Array.from({ length: 90 }, (_, step) => outer + ((inner - outer) * step) / 100);
  const labels = [
    ...latitudes.map((at) => labelAt(degrees(at, 'N', 'S'), pixelsOf([meridian, at]))),
    ...longitudes.map((at) => {
      const label = degrees(wrapLongitude(at), 'E', 'W');
      const spot = inwards
        .map((latitude) => pixelsOf([at, latitude]))
        .find((pixels) => hasRoom(panel.frame, label, pixels));
      return spot ? labelAt(label, spot) : '';
    }),
  ];
  return panel.draw({ kind: 'lines', lines, pen: GRATICULE }) + labels.join('');
}

/** Whether a label about this point is inside the frame, and above the scale bar. */
function hasRoom({ x, y, width, height }: Frame, label: string, [across, down]: Point): boolean {
  const half = (CHARACTER * label.length) / 2 + TICK;
  return across > x + half && across < x + width - half && down > y + 10 && down < y + height - 36;
}

function ticksBetween(least: number, most: number, pixels: number, inDegrees: boolean): number[] {
  const room = ((most - least) * Math.min(SPACING, pixels / 2)) / pixels;
  const step = (inDegrees && [60, 30].find((wide) => wide <= room)) || roundStep(room);
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, i) => (first + i) * step);
}

function degrees(value: number, positive: string, negative: string): string {
  const side = value % 180 === 0 ? '' : ` ${value > 0 ? positive : negative}`;
  return `${plainNumber(Number(Math.abs(value).toFixed(10)))}°${side}`;
}

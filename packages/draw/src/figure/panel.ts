import { escapeMarkup } from '@tmtb/core/internal';
import type { Box, Point } from '@tmtb/geom/internal';
import { clipPolygon, clipPolyline, type BoundingBox } from 'lineclip';
import { attributesOf, type Attributes } from '../look/pens.js';
import type { Shape } from '../look/shapes.js';
import { holds, middleOf, pointsOf } from '../scene/geometry.js';
import type { Line } from '../scene/scene.js';

export interface Frame {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** Pixels beyond the frame at which shapes are cut, so that the cut never shows. */
const BLEED = 8;
/** Pixels. A shorter step adds bytes and nothing else. */
const SHORTEST_STEP = 0.3;

/** A rectangle of the figure that shows at least a given box of the sheet. */
export class Panel {
  /** Pixels to one unit of the sheet. */
  readonly scale: number;
  /** What it does show. */
  readonly box: Box;

  constructor(
    readonly frame: Frame,
    wanted: Box,
  ) {
    const { width, height } = frame;
    this.scale = Math.min(width / (wanted[2] - wanted[0]), height / (wanted[3] - wanted[1]));
    const [x, y] = middleOf(wanted);
    const [across, up] = [width / this.scale / 2, height / this.scale / 2];
    this.box = [x - across, y - up, x + across, y + up];
  }

  toPixels([x, y]: Point): [number, number] {
    const { frame, box, scale } = this;
    return [frame.x + (x - box[0]) * scale, frame.y + (box[3] - y) * scale];
  }

  shows([x, y]: Point): boolean {
    return holds(this.box, x, y);
  }

  draw({ kind, lines, pen }: Shape): string {
    if (kind === 'dots') {
      const dots = lines.filter((line) => this.shows(line)).map((line) => this.toPixels(line));
      const circles = dots.map(([cx, cy]) => tag('circle', { cx, cy, r: pen.radius }));
      return circles.length > 0 ? `${tag('g', attributesOf(pen), circles.join(''))}\n` : '';
    }
    const d = lines.map((line) => this.pathOf(line, kind !== 'lines')).join('');
    const rule = kind === 'area' ? 'evenodd' : undefined;
    return d && `${tag('path', { ...attributesOf(pen), 'fill-rule': rule, d })}\n`;
  }

  private pathOf(line: Line, isRing: boolean): string {
    const { x, y, width, height } = this.frame;
    const limits: BoundingBox = [x - BLEED, y - BLEED, x + width + BLEED, y + height + BLEED];
    const points = pointsOf(line).map((point) => this.toPixels(point));
    const pieces = isRing ? [clipPolygon(points, limits)] : clipPolyline(points, limits);
    return pieces
      .filter((piece) => piece.length > 1)
      .map((piece) => `M${stepsOf(piece).join(' ')}${isRing ? 'Z' : ''}`)
      .join('');
  }
}

function stepsOf(points: readonly Point[]): string[] {
  let last = [Infinity, Infinity];
  return points.flatMap(([x, y], i) => {
    if (i < points.length - 1 && Math.hypot(x - last[0], y - last[1]) < SHORTEST_STEP) return [];
    last = [x, y];
    return `${Number(x.toFixed(1))},${Number(y.toFixed(1))}`;
  });
}

/** An SVG element. `children` is markup already; attributes are escaped here. */
export function tag(name: string, attributes: Attributes, ...children: string[]): string {
  const written = Object.entries(attributes).flatMap(([key, value]) =>
    value === undefined
      ? []
      : ` ${key}="${typeof value === 'number' ? Number(value.toFixed(2)) : escapeMarkup(value)}"`,
  );
  const start = `<${name}${written.join('')}`;
  return children.length > 0 ? `${start}>${children.join('')}</${name}>` : `${start}/>`;
}

/** The attributes of small print. */
export const SMALL = { 'font-size': 11, fill: '#444444' };

export function text(content: string, x: number, y: number, attributes: Attributes = {}): string {
  return tag('text', { x, y, ...attributes }, escapeMarkup(content));
}

/** Text on a white outline. It is drawn twice, as not every editor knows `paint-order`. */
export function outlinedText(
  content: string,
  x: number,
  y: number,
  attributes: Attributes,
): string {
  const outline = { ...attributes, stroke: '#ffffff', 'stroke-width': 3, 'aria-hidden': 'true' };
  return text(content, x, y, outline) + text(content, x, y, attributes);
}

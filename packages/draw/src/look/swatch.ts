import type { LegendEntry } from './legend.js';
import type { Pen } from './pens.js';

export const SWATCH = { width: 26, height: 16 };

export type Attributes = Record<string, string | number | undefined>;

/** A pen as the attributes of an SVG element. */
export function attributesOf(pen: Pen): Attributes {
  return {
    fill: pen.fill ?? 'none',
    'fill-opacity': pen.fillOpacity,
    stroke: pen.stroke,
    'stroke-width': pen.width,
    'stroke-opacity': pen.opacity && Number(pen.opacity.toFixed(2)),
    'stroke-dasharray': pen.dash,
  };
}

/** The SVG elements that show a legend's entry. */
export function swatchOf({ ring, line, dot, patch }: LegendEntry): [string, Attributes][] {
  const { width, height } = SWATCH;
  const middle = { cx: width / 2, cy: height / 2 };
  const parts: [Pen | undefined, string, Attributes][] = [
    [patch, 'rect', { x: 2, y: 2, width: width - 4, height: height - 4 }],
    [ring, 'circle', { ...middle, r: 6.5 }],
    [line, 'path', { d: `M0 ${height / 2}H${width}` }],
    [dot, 'circle', { ...middle, r: dot?.radius }],
  ];
  return parts.flatMap(([pen, tag, place]) =>
    pen ? [[tag, { ...place, ...attributesOf(pen) }]] : [],
  );
}

import { escapeMarkup } from '@tmtb/geom/internal';
import type { Attributes } from '../look/swatch.js';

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

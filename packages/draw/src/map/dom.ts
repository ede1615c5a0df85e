import styles from 'embedded:map-styles';
import { SWATCH, swatchOf, type LegendEntry } from '../look/legend.js';
import type { Attributes } from '../look/pens.js';

/** An element. Strings become text, never markup, so ids are safe here. */
export function element<Name extends keyof HTMLElementTagNameMap>(
  name: Name,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Name] {
  const made = document.createElement(name);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

export function button(action: () => void, ...children: (Node | string)[]): HTMLButtonElement {
  const made = element('button', '', ...children);
  made.type = 'button';
  made.addEventListener('click', action);
  return made;
}

export function swatch(entry: LegendEntry): SVGElement {
  const made = svgElement('svg', { ...SWATCH, 'aria-hidden': 'true' });
  made.append(...swatchOf(entry).map(([name, attributes]) => svgElement(name, attributes)));
  return made;
}

function svgElement(name: string, attributes: Attributes): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value !== undefined) made.setAttribute(key, String(value));
  }
  return made;
}

/** Scrolls a panel that holds the row, but never the page, which would take the map out of sight. */
export function revealIfScrollable(target: HTMLElement): void {
  for (let box = target.parentElement; box && box !== document.body; box = box.parentElement) {
    if (box.scrollHeight <= box.clientHeight || getComputedStyle(box).overflowY === 'visible')
      continue;
    const [inner, outer] = [target, box].map((part) => part.getBoundingClientRect());
    box.scrollTop += Math.min(0, inner.top - outer.top) + Math.max(0, inner.bottom - outer.bottom);
    return;
  }
}

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet needs no file, and no exception in a page's content security policy. */
export function adoptStyles(): void {
  if (sheet) return;
  sheet = new CSSStyleSheet();
  sheet.replaceSync(styles);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
}

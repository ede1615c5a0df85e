import L from 'leaflet';
import { textOn } from '../look/colors.js';
import { siteMarks, type SiteMark } from '../look/site-marks.js';
import { describeLength, isNumbered } from '../look/words.js';
import type { Scene } from '../scene/scene.js';
import { element } from './dom.js';
import { pixelsPerUnit, toLatLng } from './sheet.js';

/** Pixels. */
const SIGHTS = 44;

/** A cross on each centre. While a circle is too small to see, a square that zooms in on it. */
export class SiteMarkers {
  private markers: L.Marker[] = [];

  constructor(
    private readonly map: L.Map,
    private readonly showSite: (site: number) => void,
  ) {}

  clear(): void {
    for (const marker of this.markers.splice(0)) marker.remove();
  }

  load(scene: Scene): void {
    this.markers = scene.sites.map(({ at, radius, label, name, color }, site) => {
      const html = element('span', '', isNumbered(scene) ? label : '');
      if (color) Object.assign(html.style, { background: color, color: textOn(color) });
      const icon = L.divIcon({ html, className: 'tmtb-site', iconSize: [SIGHTS, SIGHTS] });
      const which = name ?? (isNumbered(scene) ? `site ${label}` : `the ${scene.words.shape}`);
      const title =
        scene.words.siteName ?? `Zoom to ${which}, radius ${describeLength(scene, radius)}`;
      // A better site lies on top.
      return L.marker(toLatLng(at), { icon, title, zIndexOffset: -1000 * site })
        .on('click', () => this.showSite(site))
        .on('keypress', ({ originalEvent: { key } }) => {
          if (key === 'Enter') this.showSite(site);
        })
        .addTo(this.map);
    });
  }

  refresh(scene: Scene): SiteMark[] {
    const centers = scene.sites.map(({ at }) => this.map.project(toLatLng(at)));
    const marks = siteMarks(
      scene,
      centers.map(({ x, y }) => [x, y]),
      pixelsPerUnit(this.map),
    );
    this.markers.forEach((marker, site) => {
      const { kind, badge: [x, y] = [0, 0] } = marks[site];
      const icon = marker.getElement();
      icon?.classList.toggle('tmtb-tiny', kind === 'square');
      icon?.classList.toggle('tmtb-bare', kind === 'none');
      icon?.style.setProperty('--badge', `${x}px ${y}px`);
    });
    return marks;
  }
}

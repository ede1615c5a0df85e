import { SHADES } from '../look/colors.js';
import { legendOf, type InView, type LegendEntry } from '../look/legend.js';
import { describeRoundLength, scaleBar } from '../look/words.js';
import type { Scene } from '../scene/scene.js';
import type { Backdrop } from './backdrop.js';
import { button, element, swatch } from './dom.js';
import L from 'leaflet';

interface Actions {
  showSite(site: number): void;
  showAll(): void;
  refresh(): void;
}

/** Pixels. On a narrower map the legend starts folded. */
const ROOMY = 640;
const SCALE_ROOM = 120;

/** The buttons, switches, legend and scale bar on a map. */
export class Controls {
  private readonly closeUp = button(() => this.actions.showSite(0));
  private readonly switches = element('div', 'tmtb-switches');
  private readonly entries = element('div', '');
  private readonly shades = element('div', '');
  private readonly scale = element('div', 'tmtb-scale');
  private readonly fault = element('div', 'tmtb-fault');

  constructor(
    map: L.Map,
    private readonly backdrop: Backdrop,
    private readonly actions: Actions,
  ) {
    const views = element(
      'div',
      'tmtb-views',
      this.closeUp,
      button(() => actions.showAll(), 'Show all'),
    );
    const summary = element('summary', '', 'Legend');
    const legend = element('details', 'tmtb-box tmtb-legend', summary, this.entries, this.shades);
    legend.open = map.getSize().x >= ROOMY;
    place(map, 'topright', element('div', 'tmtb-box', views, this.switches, this.fault));
    place(map, 'topright', legend);
    place(map, 'bottomleft', this.scale);
    this.fault.setAttribute('role', 'status');
    backdrop.onFault = (message) => {
      this.fault.textContent = message;
      actions.refresh();
    };
  }

  load(scene: Scene): void {
    const { shading, projection } = scene;
    const shape = scene.contours ? 'region' : scene.words.shape;
    this.closeUp.textContent = `Zoom to ${scene.sitesShareTracks ? 'site' : shape}`;
    this.closeUp.hidden = scene.sites.length === 0;
    const streetsHint = `Fetches tiles from ${new URL(scene.tiles.origin).hostname}, which then learns where you are looking`;
    const shadingHint = `How large a ${shape} centred at each spot would be`;
    this.switches.replaceChildren(
      ...(shading ? [this.switchFor('shading', 'Shade by radius', shadingHint)] : []),
      ...(projection.kind === 'mercator'
        ? [this.switchFor('streets', 'Street tiles (online)', streetsHint)]
        : []),
    );
    const bands = (shading?.limits ?? []).map((limit, band) => ({
      label: `up to ${describeRoundLength(scene, limit)}`,
      patch: { fill: SHADES[band], fillOpacity: 0.6, stroke: '#bbbbbb', width: 0.5 },
    }));
    const isPartial = scene.tracks.length < scene.counts.tracks;
    const heading = isPartial ? 'Radius for the tracks shown' : 'Radius if centred here';
    this.shades.replaceChildren(...group(heading, bands));
  }

  refresh(scene: Scene, inView: InView, lengthPerPixel: number): void {
    this.entries.replaceChildren(
      ...legendOf(scene, inView).flatMap(({ heading, entries }) => group(heading, entries)),
    );
    for (const box of this.switches.querySelectorAll('input'))
      box.checked = this.backdrop.shown[box.name as keyof Backdrop['shown']];
    const { pixels, label } = scaleBar(scene, lengthPerPixel, SCALE_ROOM);
    this.scale.style.width = `${pixels}px`;
    this.scale.textContent = label;
    this.shades.hidden = !(this.backdrop.shown.shading && scene.shading);
  }

  private switchFor(layer: keyof Backdrop['shown'], label: string, hint: string): HTMLElement {
    const box = element('input', '');
    Object.assign(box, { type: 'checkbox', name: layer });
    box.addEventListener('change', () => {
      this.backdrop.show(layer, box.checked);
      this.actions.refresh();
    });
    return Object.assign(element('label', '', box, label), { title: hint });
  }
}

function group(heading: string | undefined, entries: readonly LegendEntry[]): HTMLElement[] {
  return [
    ...(heading ? [element('div', 'tmtb-heading', heading)] : []),
    ...entries.map((entry) =>
      element('div', 'tmtb-entry', swatch(entry), element('bdi', '', entry.label)),
    ),
  ];
}

function place(map: L.Map, position: L.ControlPosition, content: HTMLElement): void {
  L.DomEvent.disableClickPropagation(content).disableScrollPropagation(content);
  Object.assign(new L.Control({ position }), { onAdd: () => content }).addTo(map);
}

import type { Box } from '@tmtb/geom/internal';
import L from 'leaflet';
import { COLORS } from '../look/colors.js';
import { PENS } from '../look/pens.js';
import { landIn } from '../look/shapes.js';
import { edgesOf } from '../scene/projection.js';
import type { Area, Scene } from '../scene/scene.js';
import { ShadingLayer } from './shading-layer.js';
import { ANY_ZOOM, shapeLayer } from './sheet.js';
import { obstacleTo, Streets } from './streets.js';

/** What lies under the tracks: coasts or streets, and the shading. */
export class Backdrop {
  readonly shown = { streets: false, shading: false };
  /** Hears why street tiles are missing, or nothing once that is past. */
  onFault: (message: string) => void = () => undefined;
  private readonly landRenderer = L.canvas({ pane: 'land', padding: 0.3 });
  private readonly coastRenderer = L.canvas({ pane: 'coast', padding: 0.3 });
  private drawn?: { rings: Area; land: L.Layer; coast: L.Layer };
  private streets?: Streets;
  private shading?: L.Layer;

  constructor(private readonly map: L.Map) {
    map.createPane('land').style.zIndex = '150';
    map.createPane('shading').style.zIndex = '250';
    // Coasts stay visible, as they lie between the shading and the tracks.
    map.createPane('coast').style.zIndex = '260';
  }

  load({ shading, projection, tiles }: Scene): void {
    this.shading?.remove();
    // Only Mercator has tiles, and the user has agreed to only one server.
    if (projection.kind !== 'mercator' || tiles.template !== this.streets?.tiles.template) {
      this.streets?.remove();
      this.shown.streets = false;
      this.streets = new Streets(tiles, (message, isRefusal) => {
        if (isRefusal) this.shown.streets = false;
        this.onFault(message);
      });
    }
    const options = { pane: 'shading', opacity: 0.6, noWrap: true, ...ANY_ZOOM };
    this.shading = shading && new ShadingLayer(shading, edgesOf(projection), options);
  }

  show(layer: keyof Backdrop['shown'], isOn: boolean): void {
    const obstacle = layer === 'streets' && isOn && this.streets && obstacleTo(this.streets.tiles);
    this.shown[layer] = isOn && !obstacle;
    if (layer === 'streets') this.onFault(obstacle || '');
  }

  refresh(scene: Scene, view: Box, lengthPerPixel: number): void {
    const rings = this.shown.streets ? undefined : landIn(scene, view, lengthPerPixel);
    if (rings !== this.drawn?.rings) {
      this.drawn?.land.remove();
      this.drawn?.coast.remove();
      this.drawn = rings && {
        rings,
        land: shapeLayer({ kind: 'area', lines: rings, pen: PENS.land }, this.landRenderer),
        coast: shapeLayer({ kind: 'lines', lines: rings, pen: PENS.coast }, this.coastRenderer),
      };
    }
    this.toggle(this.drawn?.land, true);
    this.toggle(this.drawn?.coast, this.shown.shading);
    this.toggle(this.streets, this.shown.streets);
    this.toggle(this.shading, this.shown.shading);
    this.map.getContainer().style.background = rings ? COLORS.sea : COLORS.paper;
  }

  private toggle(layer: L.Layer | undefined, isOn: boolean): void {
    if (isOn) layer?.addTo(this.map);
    else layer?.remove();
  }
}

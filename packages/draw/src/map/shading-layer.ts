import type { Box } from '@tmtb/geom/internal';
import L from 'leaflet';
import { channelsOf, SHADES } from '../look/colors.js';
import { holds } from '../scene/geometry.js';
import type { Grid, Shading } from '../scene/scene.js';

const CHANNELS = SHADES.map(channelsOf);

/** Paints each pixel by its band, so that the bands keep sharp edges at any zoom. */
export class ShadingLayer extends L.GridLayer {
  constructor(
    private readonly shading: Shading,
    private readonly edges: Box,
    options: L.GridLayerOptions,
  ) {
    super(options);
  }

  protected override createTile({ x, y, z }: L.Coords): HTMLElement {
    const size = this.getTileSize().x;
    const from = this._map.unproject([x * size, y * size], z);
    const to = this._map.unproject([(x + 1) * size, (y + 1) * size], z);
    const step = (to.lng - from.lng) / size;
    const { grids, limits } = this.shading;
    const image = new ImageData(size, size);
    for (let pixel = 0; pixel < size * size; pixel++) {
      const east = from.lng + step * ((pixel % size) + 0.5);
      const north = from.lat - step * (Math.floor(pixel / size) + 0.5);
      if (!holds(this.edges, east, north)) continue;
      const radius = radiusAt(grids, east, north);
      const color = CHANNELS[limits.findIndex((limit) => radius <= limit)];
      if (!color) continue;
      image.data.set(color, 4 * pixel);
      image.data[4 * pixel + 3] = 255;
    }
    const tile = document.createElement('canvas');
    tile.width = tile.height = size;
    tile.getContext('2d')?.putImageData(image, 0, 0);
    return tile;
  }
}

/** Interpolated in the finest grid that holds the point. */
function radiusAt(grids: readonly Grid[], x: number, y: number): number {
  for (const { box, side, radii } of grids) {
    if (!holds(box, x, y)) continue;
    const column = ((x - box[0]) / (box[2] - box[0])) * (side - 1);
    const row = ((y - box[1]) / (box[3] - box[1])) * (side - 1);
    const node = Math.floor(row) * side + Math.floor(column);
    const below = mix(radii[node], radii[node + 1], column % 1);
    return mix(below, mix(radii[node + side], radii[node + side + 1], column % 1), row % 1);
  }
  return Infinity;
}

function mix(from: number, to: number, fraction: number): number {
  return from + fraction * (to - from);
}

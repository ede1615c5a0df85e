import { escapeMarkup } from '@tmtb/core/internal';
import L from 'leaflet';
import { isOpenStreetMap, type Tiles } from '../scene/tiles.js';
import { ANY_ZOOM } from './sheet.js';

const OSM_CREDIT =
  '© <a href="https://www.openstreetmap.org/copyright" target="_blank" rel="noreferrer">OpenStreetMap</a> contributors';
const FROM_DISK =
  'OpenStreetMap gives no tiles to a page opened from disk. Run “python3 -m http.server -b localhost” in this folder and open the page at localhost:8000, or make the map with --tiles and another server.';

/** Why no tile may be asked for. OpenStreetMap's policy requires a Referer, which only web pages send. */
export function obstacleTo(tiles: Tiles): string | undefined {
  const hasReferer = /^https?:$/.test(location.protocol) && window.origin !== 'null';
  return isOpenStreetMap(tiles) && !hasReferer ? FROM_DISK : undefined;
}

/** Street tiles. A server may refuse with a picture, which a browser shows like any other. */
export class Streets extends L.TileLayer {
  private readonly responses = new PerformanceObserver((list) => this.check(list.getEntries()));

  constructor(
    readonly tiles: Tiles,
    private readonly onFault: (message: string, isRefusal?: boolean) => void,
  ) {
    const credit = tiles.credit ?? new URL(tiles.origin).hostname;
    super(tiles.template, {
      attribution: isOpenStreetMap(tiles) ? OSM_CREDIT : escapeMarkup(credit),
      // The sheet has no end, but the tiles do.
      bounds: L.latLngBounds([-179.99, -1080], [179.99, 1080]),
      minNativeZoom: 0,
      maxNativeZoom: 19,
      ...ANY_ZOOM,
      opacity: 0.6,
      referrerPolicy: 'origin',
      // Only then does the browser tell the status of a picture from another origin.
      crossOrigin: true,
    });
    this.on('add', () => this.responses.observe({ type: 'resource' }))
      .on('remove', () => this.responses.disconnect())
      .on('tileerror', ({ tile }) => this.failed(tile));
  }

  /** Leaflet counts {-y} from the edge of the world, and the sheet has none. */
  override getTileUrl({ x, y, z }: L.Coords): string {
    return L.Util.template(this.tiles.template, { x, y, z, '-y': 2 ** z - 1 - y });
  }

  private check(entries: PerformanceEntryList): void {
    const refused = (entries as PerformanceResourceTiming[]).find(
      ({ name, initiatorType, responseStatus }) =>
        // A server may simply lack a tile, as one of a single town does.
        initiatorType === 'img' &&
        responseStatus >= 400 &&
        responseStatus !== 404 &&
        new URL(name).origin === new URL(this.tiles.origin).origin,
    );
    if (!refused) return;
    const { hostname } = new URL(refused.name);
    this.onFault(
      `${hostname} refused the tiles (status ${refused.responseStatus}). Try later, or make the map with --tiles and another server.`,
      true,
    );
  }

  private failed(tile: HTMLImageElement): void {
    if (!this._map) return;
    if (tile.crossOrigin === null || isOpenStreetMap(this.tiles))
      return this.onFault('Street tiles could not be loaded.');
    // A plain server of files lets other origins show its pictures, but not see their status.
    this.options.crossOrigin = false;
    this.redraw();
  }
}

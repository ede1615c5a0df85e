import { badOption } from '@tmtb/core/internal';

/** Where street tiles come from by default, once the user switches them on. Allow it in `img-src`. */
export const TILE_ORIGIN = 'https://tile.openstreetmap.org';

export interface Tiles {
  /** With {z}, {x} and {y}. */
  readonly template: string;
  readonly origin: string;
  readonly credit?: string;
}

export const STREET_TILES: Tiles = {
  template: `${TILE_ORIGIN}/{z}/{x}/{y}.png`,
  origin: TILE_ORIGIN,
};

/** Only such a host can stand in a content security policy as it is. */
const ORIGIN = /^https?:\/\/[a-z\d.-]+(:\d+)?(?=\/)/i;

/** Checks the address of a server of tiles. */
export function tilesAt(given: string, credit?: string): Tiles {
  // Servers that offer several names for one host all have "a".
  const template = given.replace('{s}', 'a').replace('{r}', '');
  const origin = ORIGIN.exec(template)?.[0];
  const names = new Set(template.replace('{-y}', '{y}').match(/\{[^}]*\}/g));
  if (!origin || !URL.canParse(origin) || [...names].sort().join('') !== '{x}{y}{z}') {
    throw badOption(
      `${given} is no address of tiles. It must start with http:// or https://, and hold {z}, {x} and {y} but no other braces, as in https://tiles.example.org/{z}/{x}/{y}.png.`,
    );
  }
  return { template, origin, ...(credit && { credit }) };
}

export function isOpenStreetMap({ origin }: Tiles): boolean {
  return /(^|\.)(openstreetmap|osm)\.org\.?$/.test(new URL(origin).hostname);
}

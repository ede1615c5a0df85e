/** Where street tiles come from once the user switches them on. Allow it in `img-src`. */
export const TILE_ORIGIN = 'https://tile.openstreetmap.org';

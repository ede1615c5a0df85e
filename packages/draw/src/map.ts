export { mountMap, type MapView } from './map/mount-map.js';
export { TILE_ORIGIN } from './map/tile-origin.js';
export { mountTables } from './map/tables.js';

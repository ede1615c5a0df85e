export { mountMap, type MapView } from './map/mount-map.js';
export { mountTables } from './map/tables.js';

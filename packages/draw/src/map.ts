export type { Draft } from './map/draft.js';
export { mountMap, type MapView } from './map/mount-map.js';
export { mountTables } from './map/tables.js';

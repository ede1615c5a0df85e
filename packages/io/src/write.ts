export type { Answer } from './write/answer.js';
export { touchesCsv } from './write/csv.js';
export { resultGeoJson } from './write/geojson.js';
export { resultJson } from './write/json.js';
export { resultKml } from './write/kml.js';

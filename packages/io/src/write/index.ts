export { inputUsed, type Answer } from './answer.js';
export { touchesCsv } from './csv.js';
export { resultGeoJson } from './geojson.js';
export { resultJson } from './json.js';
export { resultKml } from './kml.js';

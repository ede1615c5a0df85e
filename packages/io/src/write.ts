export { touchesCsv } from './write/csv.js';
export { resultGeoJson } from './write/geojson.js';
export { resultKml } from './write/kml.js';

export type { AnyAnswer } from './write/answer.js';
export { sitesCsv, touchesCsv, visitsCsv } from './write/csv.js';
export { resultGeoJson } from './write/features.js';
export { resultGeoPackage } from './write/geopackage/geopackage.js';
export { resultKml } from './write/kml.js';

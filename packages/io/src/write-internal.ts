// Like internal.ts, but apart from it, so that reading loads no writer.
export { sitesAsCsv, touchesAsCsv, visitsAsCsv } from './write/csv.js';
export { asGeoJson } from './write/features.js';
export { asGeoPackage } from './write/geopackage/geopackage.js';
export { asGeoTiff } from './write/geotiff.js';
export { asKml } from './write/kml.js';

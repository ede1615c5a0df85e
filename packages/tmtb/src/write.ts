export * from '@tmtb/io/write';
// This one finds the line of each visit too.
export { resultGeoPackage } from './report/geopackage.js';

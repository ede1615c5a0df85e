import { tablesOf, type AnyAnswer } from '@tmtb/core/internal';
import { sitesAsCsv, touchesAsCsv, visitsAsCsv } from './write/csv.js';
import { asGeoJson } from './write/features.js';
import { asGeoPackage } from './write/geopackage/geopackage.js';
import type { VisitLines } from './write/geopackage/layers.js';
import { asKml } from './write/kml.js';

export type { AnyAnswer };

/** One row for each track's touch. An id that a spreadsheet would run gets an apostrophe before it. */
export function touchesCsv(result: AnyAnswer): string {
  return touchesAsCsv(tablesOf(result));
}

/** One row for each site, with its centre. */
export function sitesCsv(result: AnyAnswer): string {
  return sitesAsCsv(tablesOf(result));
}

/** One row for each visit that the touches list. */
export function visitsCsv(result: AnyAnswer): string {
  return visitsAsCsv(tablesOf(result));
}

/**
 * Each site as a polygon around its ball and as a point, and each touch as a point. Geographic
 * results follow RFC 7946. Planar ones keep their own coordinates, which that does not allow.
 */
export function resultGeoJson(result: AnyAnswer): string {
  return asGeoJson(tablesOf(result));
}

/** The sites and the touches, for Google Earth. Throws for a planar result, which has no place there. */
export function resultKml(result: AnyAnswer): string {
  return asKml(tablesOf(result));
}

/**
 * Layers of sites, balls, touches, and any visits, cores and area. They are in the system of the
 * answer's `projection` if that can hold them, and otherwise in the answer's own coordinates.
 *
 * @param lines The line of each visit, by track. A visit with none has no geometry.
 */
export function resultGeoPackage(
  result: AnyAnswer,
  lines: VisitLines = [],
): Uint8Array<ArrayBuffer> {
  return asGeoPackage(tablesOf(result), lines);
}

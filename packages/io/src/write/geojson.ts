import type { Result } from '@tmtb/geom';
import { featuresOf } from './features.js';
import { jsonText } from './json-text.js';

/**
 * Each site as a polygon around its ball and as a point, and each touch as a point. Geographic
 * results follow RFC 7946. Planar ones keep their own coordinates, which that does not allow.
 */
export function resultGeoJson(result: Result): string {
  return jsonText({ type: 'FeatureCollection', features: featuresOf(result) });
}

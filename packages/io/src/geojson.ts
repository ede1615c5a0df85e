import { collectFeatures } from './features/collect.js';
import { Origin } from './origin.js';
import type { Reading, ReadOptions } from './reading.js';
import { Collector } from './tracks/collector.js';

export type { Reading, ReadOptions };

/** A FeatureCollection, a Feature or a geometry. Its members are checked when it is read. */
export interface GeoJson {
  readonly type: string;
  readonly features?: unknown;
  readonly geometry?: unknown;
  readonly geometries?: unknown;
  readonly coordinates?: unknown;
  readonly properties?: unknown;
  readonly id?: unknown;
  readonly bbox?: unknown;
  readonly crs?: unknown;
}

/**
 * Reads the tracks in parsed GeoJSON, as longitude and latitude.
 *
 * @example
 * const { tracks, warnings } = fromGeoJson(JSON.parse(text), { id: 'storm' });
 */
export function fromGeoJson(value: unknown, options: ReadOptions = {}): Reading {
  const collector = new Collector(options);
  collectFeatures(value, new Origin('GeoJSON', 'feature'), collector);
  return collector.finish();
}

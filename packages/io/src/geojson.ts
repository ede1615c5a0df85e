import { badOption } from '@tmtb/core/internal';
import { FeatureSink } from './records/features/feature-sink.js';
import { flatten } from './records/features/flatten.js';
import type { Reading, ReadOptions } from './reading.js';
import { Collector } from './tracks/collector.js';
import { Intake } from './tracks/intake.js';
import { isPlainDegrees } from './tracks/systems.js';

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
  /** What errors call the polygons of an area. */
  readonly name?: unknown;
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
  if (options.crs !== undefined && !isPlainDegrees(options.crs)) {
    throw badOption('fromGeoJson reads only longitude and latitude. For a crs, use readTracks.');
  }
  const collector = new Collector(options);
  const intake = new Intake(collector, 'GeoJSON', 'feature');
  // The features are all in memory already, so all of them can serve as the sample.
  const sink = new FeatureSink(intake, { geographic: true }, Infinity);
  for (const feature of flatten(value, intake)) sink.add(feature);
  sink.finish();
  return collector.finish();
}

import type { Origin } from '../origin.js';
import type { Collector } from '../tracks/collector.js';
import { flatten } from './flatten.js';
import { collectLines } from './lines.js';
import { collectPoints } from './points.js';

/** Reads parsed GeoJSON: its lines or, if it has none, its points. */
export function collectFeatures(value: unknown, origin: Origin, collector: Collector): void {
  const { tally } = collector;
  const features = flatten(value, origin);
  const withLines = features.filter(({ lines }) => lines.length > 0);
  for (const { at, lines, points, polygons } of features) {
    if (polygons > 0) tally.drop('polygon', origin, at, polygons);
    else if (lines.length + points.length === 0) tally.drop('empty geometry', origin, at);
    if (withLines.length > 0 && points.length > 0) {
      tally.drop('loose point', origin, at, points.length);
    }
  }
  if (withLines.length > 0) return collectLines(withLines, origin, collector);
  const withPoints = features.filter(({ points }) => points.length > 0);
  collectPoints(withPoints, origin, collector);
}

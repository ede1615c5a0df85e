import { prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import { findColumn, requireColumn, usualColumns } from '../names.js';
import { idFromPath } from '../path-ids.js';
import type { Track } from '../../tracks/arrange.js';
import type { Intake } from '../../tracks/intake.js';
import { LineTimes } from './line-times.js';
import { numberingOf } from './numbering.js';
import type { FeatureReader, FeatureSample } from './sample.js';
import { cellText, isObject, type Feature } from './flatten.js';
import { idText, propertyOf, rowOf } from './properties.js';

/** Reads each feature that has lines as a track or, given `id`, as parts of one. */
export function createLineReader(sample: FeatureSample, intake: Intake): FeatureReader {
  const { collector, options } = intake;
  const { features, names, readPosition } = sample;
  const test = collector.filter?.testFor(
    (name) => requireColumn(names, name, 'where', intake),
    intake,
  );
  const attributes = collector.attributes?.readerFor(
    (name, key) => requireColumn(names, name, key, intake),
    intake,
  );
  const grouped = options.id !== undefined;
  const inPath = grouped ? idFromPath(options.id, names, intake) : undefined;
  const idName =
    grouped && inPath === undefined
      ? names[requireColumn(names, options.id, 'id', intake)]
      : (options.id ?? namingProperty(features, names));
  const timeName = options.time && (names[findColumn(names, options.time)] ?? options.time);
  const timed = features.find((feature) => stampsOf(feature, timeName).length > 0);
  intake.begin(sample.geographic, {
    ...(idName !== undefined && { id: idName }),
    ...(timed && timeName && { time: timeName }),
    ...sample.columns,
  });

  const seen = new Set<string>();
  const numbered = numberingOf(intake);
  const trackOf = (feature: Feature): Track | undefined => {
    const value = inPath ?? (idName === undefined ? undefined : propertyOf(feature, idName));
    const id = grouped ? idText(value, intake, feature.at) : cellText(value);
    if (grouped && id) return collector.sharedTrack(id);
    if (id && seen.has(id.normalize())) {
      const remark = prose`another line is named ${quote(id)} too. Each is a track of its own; ${option('id', idName)} makes them one.`;
      intake.warnOnce('same name', remark, feature.at);
    }
    const track = collector.ownTrack(id || numbered(feature.at));
    if (track) seen.add(id.normalize());
    return track;
  };

  const times = new LineTimes(intake);
  const add = (feature: Feature): void => {
    const track = trackOf(feature);
    const matches = !track || !test || test.passes(rowOf(feature, names));
    const stamps = stampsOf(feature, timeName);
    let fix = 0;
    for (const line of feature.lines) {
      if (!track) {
        intake.drop('not selected', feature.at, line.length);
        continue;
      }
      if (!matches) {
        collector.leaveOut(track, intake, feature.at, line.length);
        continue;
      }
      const part = collector.addPart(track, 'line');
      for (const position of line) {
        const point = readPosition(position, feature, fix++);
        if (!collector.positions.admits(point[0], point[1], point[2], feature.at)) continue;
        collector.add(part, times.read(stamps, fix - 1, feature.at), point[0], point[1], point[2]);
      }
      if (part.fixes > 0) attributes?.add(track, rowOf(feature, names));
    }
  };
  return { add, finish: () => times.finish() };
}

/** The best usual id property that tells the lines apart, or else just the best. */
function namingProperty(
  features: readonly Feature[],
  names: readonly string[],
): string | undefined {
  const candidates = usualColumns(names, 'id').map((column) => names[column]);
  const isUnique = (name: string): boolean =>
    new Set(features.map((feature) => propertyOf(feature, name))).size === features.length;
  return candidates.find((name) => name !== 'id' && isUnique(name)) ?? candidates.at(0);
}

/** A time for each of the feature's fixes, from the properties where converters put them. */
function stampsOf({ properties, lines }: Feature, wanted: string | undefined): unknown[] {
  const { coordTimes, coordinateProperties, times, timestamps, datetimes } = properties;
  const nested = isObject(coordinateProperties) ? coordinateProperties.times : undefined;
  const list = wanted
    ? properties[wanted]
    : (coordTimes ?? nested ?? times ?? timestamps ?? datetimes);
  const stamps: unknown[] = Array.isArray(list) ? list.flat() : [];
  return stamps.length === lines.reduce((sum, line) => sum + line.length, 0) ? stamps : [];
}

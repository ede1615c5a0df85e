import { prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import { warnOfTimedPoints } from '../path-ids.js';
import { FixRows } from '../rows/fix-rows.js';
import { repeats } from '../rows/id-column.js';
import { cellsOf, textRow } from '../row.js';
import type { Intake } from '../../tracks/intake.js';
import { numberingOf } from './numbering.js';
import type { FeatureReader, FeatureSample } from './sample.js';
import type { Feature } from './flatten.js';
import { idText, propertyOf, rowOf } from './properties.js';

/** Reads point features as the rows of a table. With no id, each is a track of its own. */
export function createPointReader(sample: FeatureSample, intake: Intake): FeatureReader {
  const { features, names, complete, readPosition } = sample;
  const rows = features.map((feature) => cellsOf(rowOf(feature, names)));
  const fixes = new FixRows({ names, rows, complete, arePoints: true }, intake);
  const { idColumn, columns } = fixes;
  intake.begin(sample.geographic, { ...columns, ...sample.columns });

  const grouped = idColumn >= 0 && (!complete || repeats(rows, idColumn));
  if (grouped && !columns.time && !columns.sequence && repeats(rows, idColumn)) {
    intake.warn(
      prose`points with the same ${quote(names[idColumn])} have no times, so they were joined in the file's order. See ${option('id')} and ${option('time')}.`,
    );
  }

  if (columns.id === undefined && columns.time && features.length > 1) {
    warnOfTimedPoints(intake);
  }

  const numbered = numberingOf(intake);
  const add = (feature: Feature): void => {
    const { at, points } = feature;
    let row = rowOf(feature, names);
    const nameless = idColumn >= 0 && !idText(propertyOf(feature, names[idColumn]), intake, at);
    const name = columns.id === undefined || (nameless && !grouped) ? numbered(at) : '';
    // Where ids group nothing, a point that lacks one is still a track.
    if (nameless && !grouped) row = textRow(cellsOf(row).with(idColumn, name), at);
    points.forEach((position, fix) => {
      // Asked for each member of a multi-point, so that each is counted if it is dropped.
      const part = fixes.partOf(row, name);
      if (!part) return;
      if (!fixes.matches(row)) return fixes.leaveOut(part, row, position !== null);
      if (fixes.dropsMarked(row)) return;
      const point = readPosition(position, feature, fix);
      // The members of a multi-point have no order, so no segment may join them.
      const own = points.length > 1 ? intake.collector.addPart(part.track, 'line') : part;
      fixes.add(own, row, point[0], point[1], point[2]);
    });
  };
  return { add, finish: () => fixes.finish() };
}

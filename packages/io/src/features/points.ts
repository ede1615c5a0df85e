import { quote, type Origin } from '../origin.js';
import { FixRows } from '../rows/fix-rows.js';
import { repeats } from '../rows/id-column.js';
import { textRow } from '../rows/row.js';
import type { Collector } from '../tracks/collector.js';
import { cellText, type Feature } from './flatten.js';
import { createPositionReader } from './position.js';
import { idText, propertyNames, propertyOf } from './properties.js';

/** Reads point features as the rows of a table. With no id, each is a track of its own. */
export function collectPoints(features: Feature[], origin: Origin, collector: Collector): void {
  const names = propertyNames(features);
  const rows = features.map((feature) => names.map((name) => cellText(propertyOf(feature, name))));
  const fixes = new FixRows({ names, rows, complete: true }, origin, collector);
  collector.begin(origin, true, fixes.columns);

  const { idColumn, columns } = fixes;
  if (idColumn >= 0 && !repeats(rows, idColumn)) {
    // These ids group nothing, so a point that lacks one is still a track.
    rows.forEach((cells, index) => (cells[idColumn] ||= `feature ${features[index].at}`));
  } else if (idColumn >= 0 && !columns.time && !columns.sequence) {
    collector.tally.warn(
      origin.say(
        `points with the same ${quote(names[idColumn])} have no times, so they were joined in the file's order. See --id and --time.`,
      ),
    );
  }

  const readPosition = createPositionReader(collector.options, origin);
  features.forEach((feature, index) => {
    const { at, points } = feature;
    const row = textRow(rows[index], at);
    if (idColumn >= 0) idText(propertyOf(feature, names[idColumn]), origin, at);
    points.forEach((position, fix) => {
      // Asked for each member of a multi-point, so that each is counted if it is dropped.
      const part = fixes.partOf(row, `feature ${at}`);
      if (!part || fixes.dropsMarked(row)) return;
      const [x, y, z] = readPosition(position, feature, fix);
      // The members of a multi-point have no order, so no segment may join them.
      fixes.add(points.length > 1 ? collector.addPart(part.track, 'line') : part, row, x, y, z);
    });
  });
  fixes.finish();
}

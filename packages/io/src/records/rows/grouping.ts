import { prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option, type ColumnsUsed } from '../../reading.js';
import type { Part } from '../../tracks/arrange.js';
import type { Intake } from '../../tracks/intake.js';
import type { Sample } from '../row.js';
import { countsRows, rivalId } from './id-column.js';

interface Grouped {
  readonly sample: Sample;
  readonly idColumn: number;
  readonly columns: ColumnsUsed;
  readonly trips?: { readonly column: number };
}

/** Warns if the id column made one track of a whole file, or a track of every fix. */
export function checkGrouping(
  parts: readonly Part[],
  { sample, idColumn, columns: { id = '', time }, trips }: Grouped,
  intake: Intake,
): void {
  const { options, tally } = intake.collector;
  const guessed = options.id === undefined;
  if (parts.length === 1 && guessed && !options.only) {
    const rival = rivalId(sample, idColumn);
    // A trip on several vehicles has a warning of its own.
    if (rival === undefined || rival === trips?.column) return;
    const other = sample.names[rival];
    const remark = prose`all its fixes were read as one track, because ${quote(id)} is always ${quote(parts[0].track.id)}. But ${quote(other)} has several values: if those are the tracks, give ${option('id', other)}.`;
    return intake.warnFirst('one id', remark);
  }
  const areLone = (): boolean =>
    parts.every(({ track }) => track.parts.reduce((sum, { fixes }) => sum + fixes, 0) <= 1);
  if (parts.length < 2) return;
  const remedy = prose`${option('id')} chooses another column, and ${option('id', 'file')} makes each file one track.`;
  if (guessed && time && countsRows(sample, idColumn)) {
    const remark = prose`${quote(id)} never repeats and seems only to number the rows, yet it was read as the track's id. ${remedy}`;
    intake.warnOnce('row numbers', remark);
  } else if (areLone()) {
    // In a file for each day or hour, ids repeat only from one file to the next.
    const remark = prose`${quote(id)} never repeats, so every track is a single fix. ${remedy}`;
    tally.warnAtEndIf(areLone, intake.say(remark));
  }
}

import { prose } from '@tmtb/core/internal';
import { quote, type Origin } from '../origin.js';
import { option } from '../reading.js';
import type { Intake } from '../tracks/intake.js';
import { findColumn } from './names.js';

/** The ids that a file's path offers. */
export function idsInPath({ path }: Origin): { file: string; folder: string } {
  const folders = path.normalize().split(/[/\\]/);
  const stem = (folders.pop() ?? '').replace(/(?<=.)\.\w+(\.gz)?$/i, '');
  // GeoLife keeps each person's files in PERSON/Trajectory.
  return { file: stem, folder: folders.findLast((name) => name !== 'Trajectory') ?? '.' };
}

/** The id that `file`, `folder` or `sheet` stands for, unless a column has that name. */
export function idFromPath(
  wanted: string,
  names: readonly string[],
  intake: Intake,
): string | undefined {
  if (!/^(file|folder|sheet)$/i.test(wanted) || findColumn(names, wanted) >= 0) return undefined;
  if (/^sheet$/i.test(wanted)) return intake.sheet;
  const { file, folder } = idsInPath(intake);
  if (/^folder$/i.test(wanted)) return folder;

  const { namesakes } = intake.collector;
  const first = namesakes.get(file) ?? intake.path;
  namesakes.set(file, first);
  if (first !== intake.path && !intake.options.id?.includes(',')) {
    const remark = prose`it has the same name as ${first}, so both are the track ${quote(file)}. If each folder is one track, give ${option('id', 'folder')}.`;
    intake.warnOnce('same file name', remark);
  }
  return file;
}

/** Points with times are most likely the fixes of one track, but only the user can say. */
export function warnOfTimedPoints(intake: Intake): void {
  const remark = prose`its points have times but no id, so each is a track of its own. If the file is one track, give ${option('id', 'file')}.`;
  intake.warnFirst('timed points', remark);
}

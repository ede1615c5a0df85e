import { positionsIn } from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';
import { OPTIONS, optionsFor } from '../options/table.js';
import { gather } from '../prepare/gather.js';
import { labelled, type Labelled } from '../prepare/groups.js';
import { joined, ownColumns } from '../prepare/line-list/join.js';
import type { QuestionFlags } from './named-files.js';
import {
  readCountingOmitted,
  withoutChoice,
  withWindow,
  type Omitted,
  type Open,
} from './read-input.js';

const OUTSIDE = 'outside the time window';

/** The cases, and the tracks of the files that `--controls` names, if it is given. */
export async function withControls(
  read: Labelled & { omitted?: Omitted },
  flags: QuestionFlags,
  open: Open,
): Promise<Labelled> {
  const { reading, isCase = [], omitted } = read;
  if (!flags.controls) return read;
  const { list, key } = reading.join ?? {};
  // A file of controls need have no column of onsets.
  const { keepColumns } = ownColumns({ group: flags.group, strata: flags.strata }, list);
  const unchosen = { ...withoutChoice(flags), keepColumns };
  const cases = positionsIn(reading.tracks).filter((track) => isCase[track]);
  const controls = await readCountingOmitted(open(flags.controls), withWindow(unchosen));
  const groups = labelled(
    { ...reading, varying: undefined, tracks: gather([reading.tracks, cases]) },
    controls.reading,
    { ...optionsFor('preparing', flags, OPTIONS), ...{ group: flags.group, strata: flags.strata } },
  );

  // One file may hold both groups, so only the tracks that are taken from each reading count.
  const outside = (groups.reading.tracks.ids ?? []).reduce(
    (sum, id, track) => sum + ((groups.isCase[track] ? omitted : controls.omitted)?.get(id) ?? 0),
    0,
  );
  const dropped: Reading['dropped'] = { ...groups.reading.dropped, [OUTSIDE]: outside };
  if (outside === 0) delete dropped[OUTSIDE];
  const naming = { ...flags, where: undefined, attributesId: key };
  return { ...groups, reading: joined({ ...groups.reading, dropped }, naming, list) };
}

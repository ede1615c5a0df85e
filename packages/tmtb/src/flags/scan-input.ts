import { positionsIn } from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';
import { optionsFor } from '../options/table.js';
import { gather } from '../prepare/gather.js';
import { labelled, type Labelled } from '../scanning/groups.js';
import type { ScanOptions } from '../scanning/types.js';
import { readNamedFiles, type QuestionFlags } from './named-files.js';
import {
  readCountingOmitted,
  withoutChoice,
  withWindow,
  type Omitted,
  type Open,
} from './read-input.js';

const OUTSIDE = 'outside the time window';

/** The arguments of `scanLabelled`, with the files that the flags name read. */
export async function scanInput(
  { reading, isCase, omitted }: Labelled & { omitted?: Omitted },
  flags: QuestionFlags,
  open: Open,
): Promise<{ groups: Labelled; options: ScanOptions }> {
  const named = await readNamedFiles({ ...flags, controls: undefined }, reading, open);
  const options = {
    ...optionsFor('preparing', flags),
    ...optionsFor('asking', { ...flags, ...named.options }),
  } as ScanOptions;
  const all = { ...reading, messages: [...reading.messages, ...named.messages] };
  if (!flags.controls) return { groups: { reading: all, isCase }, options };
  const unchosen = withoutChoice(flags);
  const cases = positionsIn(reading.tracks).filter((track) => isCase[track]);
  const controls = await readCountingOmitted(open(flags.controls), withWindow(unchosen), open);
  const groups = labelled(
    { ...all, tracks: gather([reading.tracks, cases]) },
    controls.reading,
    options,
  );

  // One file may hold both groups, so only the tracks that are taken from each reading count.
  const outside = (groups.reading.tracks.ids ?? []).reduce(
    (sum, id, track) => sum + ((groups.isCase[track] ? omitted : controls.omitted)?.get(id) ?? 0),
    0,
  );
  const dropped: Reading['dropped'] = { ...groups.reading.dropped, [OUTSIDE]: outside };
  if (outside === 0) delete dropped[OUTSIDE];
  return { groups: { ...groups, reading: { ...groups.reading, dropped } }, options };
}

import { positionsIn } from '@tmtb/geom/internal';
import { readTracks } from '@tmtb/io';
import { optionsFor } from '../options/table.js';
import { gather } from '../prepare/gather.js';
import { labelled, type Labelled } from '../scanning/groups.js';
import type { ScanOptions } from '../scanning/types.js';
import { readNamedFiles, type QuestionFlags } from './named-files.js';
import { withWindow, type Open } from './read-input.js';

/** The arguments of `scanLabelled`, with the files that the flags name read. */
export async function scanInput(
  { reading, isCase }: Labelled,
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
  const unchosen = { ...flags, only: undefined, where: undefined };
  const cases = positionsIn(reading.tracks).filter((track) => isCase[track]);
  const groups = labelled(
    { ...all, tracks: gather([reading.tracks, cases]) },
    await readTracks(open(flags.controls), withWindow(unchosen)),
    options,
  );
  return { groups, options };
}

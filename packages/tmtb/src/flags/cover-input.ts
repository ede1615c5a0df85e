import type { Reading } from '@tmtb/io';
import { COVER_HELP } from '../cover/options.js';
import { optionsFor } from '../options/table.js';
import type { CoverOptions } from '../options/types.js';
import { readKnownPlaces } from './known-places.js';
import { readNamedFiles, type QuestionFlags } from './named-files.js';
import type { Open } from './read-input.js';

export interface CoverFlags extends QuestionFlags {
  readonly existing?: QuestionFlags['at'];
}

/** The arguments of `cover`, with the files that the flags name read. */
export async function coverInput(
  reading: Reading,
  flags: CoverFlags,
  open: Open,
): Promise<{ tracks: Reading; options: Omit<CoverOptions, 'onProgress'> }> {
  const own = Object.fromEntries(Object.entries(flags).filter(([key]) => key in COVER_HELP));
  const named = await readNamedFiles({ ...own, crs: flags.crs }, reading, open);
  const frame = { geographic: reading.geographic, crs: flags.crs };
  const built = await readKnownPlaces(flags.existing ?? [], frame, open, 'existing');
  return {
    tracks: { ...reading, messages: [...reading.messages, ...named.messages, ...built.messages] },
    options: {
      ...optionsFor('preparing', flags),
      ...own,
      ...named.options,
      existing: built.places,
    },
  };
}

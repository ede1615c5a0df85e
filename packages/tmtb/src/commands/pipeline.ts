// From files and flags to an answer, for every command, on the command line and on the page.
import { badOption, type Answer } from '@tmtb/core/internal';
import type { Source } from '@tmtb/io';
import { readNamedFiles, type QuestionFlags } from '../flags/named-files.js';
import { readLabelled } from '../flags/read-groups.js';
import { readInput, type Open } from '../flags/read-input.js';
import { withControls } from '../flags/scan-input.js';
import { optionsFor } from '../options/table.js';
import type { Labelled } from '../prepare/groups.js';
import { Prepared } from '../prepare/prepared.js';
import type { Asked, Command } from './command.js';

/** What a front end lends to a run. */
export interface Front extends Pick<Asked<never>, 'progress'> {
  readonly open: Open;
  /** Starts the search, with a way to stop it if the front end has one. */
  readonly search: (run: (shouldStop?: () => boolean) => Promise<Answer>) => Promise<Answer>;
  /** May return what was prepared before, if that was made from the same. */
  readonly kept?: (from: unknown, prepare: () => Prepared) => Promise<Prepared>;
}

/** Reads a command's tracks, and marks its cases. A question that is incomplete is refused first. */
export async function readFor(
  { missing, hasCases }: Command,
  sources: () => Source[],
  flags: QuestionFlags,
  open: Open,
): Promise<Labelled> {
  const lacking = missing?.(flags);
  if (lacking) throw badOption(lacking);
  if (hasCases) return readLabelled(sources(), flags, open);
  return { reading: await readInput(sources(), flags, open), isCase: [] };
}

export async function answerFor(
  command: Command,
  read: Labelled,
  flags: QuestionFlags,
  { open, progress, search, kept = (_, prepare) => Promise.resolve(prepare()) }: Front,
): Promise<Answer> {
  const preparing = optionsFor('preparing', flags, command.options);
  const asking = optionsFor('asking', flags, command.options) as QuestionFlags;
  // With cases, the controls join the tracks. Otherwise they are an option like any other.
  const { reading, isCase } = command.hasCases ? await withControls(read, flags, open) : read;
  const own = command.hasCases ? { ...asking, controls: undefined } : asking;
  const named = await readNamedFiles(own, flags, reading, open);
  const messages = [...reading.messages, ...named.messages];
  const [{ run }, prepared] = await Promise.all([
    command.load(),
    kept([preparing, messages], () => new Prepared({ ...reading, messages }, preparing)),
  ]);
  return search(async (shouldStop) => {
    const options = { ...preparing, ...own, ...named.options, shouldStop };
    return run({ prepared, isCase, options: options as never, progress });
  });
}

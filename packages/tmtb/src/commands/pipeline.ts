// From files and flags to an answer, for every command, on the command line and on the page.
import { badOption, type Answer } from '@tmtb/core/internal';
import { readTable, type Source } from '@tmtb/io';
import { readNamedFiles, type QuestionFlags } from '../flags/named-files.js';
import { openFiles } from '../flags/open.js';
import { readLabelled } from '../flags/read-groups.js';
import { readInput, type Open } from '../flags/read-input.js';
import { withControls } from '../flags/scan-input.js';
import { checkOptions } from '../options/check.js';
import { optionsFor } from '../options/table.js';
import type { SolveOptions } from '../options/types.js';
import type { Labelled } from '../prepare/groups.js';
import { aboutColumns, chosenByList, joined, ownColumns } from '../prepare/line-list/join.js';
import { LineList } from '../prepare/line-list/table.js';
import { Prepared } from '../prepare/prepared.js';
import { withPlaceColumns } from '../report/visits.js';
import type { Asked, Command } from './command.js';

/** What a front end lends to a run. */
export interface Front extends Pick<Asked<never>, 'progress' | 'threads'> {
  readonly open: Open;
  /** Starts the search, with a way to stop it if the front end has one. */
  readonly search: (run: (shouldStop?: () => boolean) => Promise<Answer>) => Promise<Answer>;
  /** May return what was prepared before, if that was made from the same. */
  readonly kept?: (from: unknown, prepare: () => Prepared) => Promise<Prepared>;
}

/** Reads a command's tracks, and marks its cases. A question that is incomplete is refused first. */
export async function readFor(
  command: Pick<Command, 'missing' | 'hasCases' | 'controlsAreOptional' | 'options'>,
  sources: () => Source[],
  flags: QuestionFlags,
  open: Open,
): Promise<Labelled> {
  const { missing, hasCases, controlsAreOptional, options } = command;
  const lacking = missing?.(flags);
  if (lacking) throw badOption(lacking);
  checkOptions(flags, options);
  const list = await readLineList(flags, open);
  const explained = (error: unknown): never => {
    throw aboutColumns(error, flags, list);
  };
  if (hasCases)
    return readLabelled(sources(), flags, open, list, controlsAreOptional).catch(explained);
  const own = { ...flags, ...ownColumns(flags, list) };
  const reading = await readInput(sources(), own, open).catch(explained);
  return { reading: chosenByList(joined(reading, flags, list), flags) };
}

export async function readLineList(
  flags: QuestionFlags,
  open: Open,
): Promise<LineList | undefined> {
  return flags.attributes
    ? new LineList(await readTable(openFiles([flags.attributes], open)[0], flags))
    : undefined;
}

export async function answerFor(
  command: Command,
  read: Labelled,
  flags: QuestionFlags,
  { open, progress, threads, search, kept = (_, prepare) => Promise.resolve(prepare()) }: Front,
): Promise<Answer> {
  // The tracks have the columns of the line list already.
  const preparing = { ...optionsFor('preparing', flags, command.options), attributes: undefined };
  const asking = optionsFor('asking', flags, command.options) as QuestionFlags;
  // With cases, the controls join the tracks. Otherwise they are an option like any other.
  const {
    reading,
    isCase,
    facts = [],
  } = command.hasCases ? await withControls(read, flags, open) : read;
  const own = command.hasCases ? { ...asking, controls: undefined } : asking;
  const named = await readNamedFiles(own, flags, reading, open);
  const messages = [...reading.messages, ...named.messages];
  const dealing = { ...preparing, seed: flags.onset && flags.seed } as SolveOptions;
  const [{ run }, prepared] = await Promise.all([
    command.load(),
    kept([dealing, messages], () => new Prepared({ ...reading, messages }, dealing, isCase)),
  ]);
  const answer = await search(async (shouldStop) => {
    const options = { ...preparing, ...own, ...named.options, shouldStop };
    return run({ prepared, isCase: isCase ?? [], options: options as never, progress, threads });
  });
  const { list, ...join } = prepared.join ?? {};
  return {
    ...answer,
    tables: withPlaceColumns(answer.tables, named.places),
    report: { ...answer.report, input: [...answer.report.input, ...facts] },
    json: { ...answer.json, ...(list && { attributes: { ...join, rows: list.rows.length } }) },
  };
}

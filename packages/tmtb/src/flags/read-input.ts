import { inputError, spell, type Message } from '@tmtb/core/internal';
import { positionsIn, sizeOf, trackId } from '@tmtb/geom/internal';
import { readTracks, type Reading, type ReadOptions, type Source } from '@tmtb/io';
import { readList, type ListedOptions } from '@tmtb/io/internal';
import type { Option } from '../options/option.js';
import type { WindowOptions } from '../options/types.js';
import { FILES } from '../options/values.js';
import { gather } from '../prepare/gather.js';
import { sumDropped } from '../prepare/prepared.js';
import { windowOf } from '../prepare/trim/window.js';
import { IdList } from './id-list.js';
import { openFiles, type Open } from './open.js';

export type { Open };

export interface ReadFlags extends ReadOptions {
  readonly onlyFrom?: readonly string[];
}

/** `--only-from`. Code passes ids to `only` instead, so it is not in the table of options. */
export const ONLY_FROM = {
  key: 'onlyFrom',
  group: 'reading',
  label: 'List of ids',
  help: 'use just the tracks that a file lists',
  value: FILES,
} as const satisfies Omit<Option, 'key'> & { key: keyof ReadFlags };

/** Reads the tracks, or just those that `--only` and the files of `--only-from` list. */
export async function readInput(sources: Source[], flags: ReadFlags, open: Open): Promise<Reading> {
  const listed = await listedIds(flags, open);
  const reading = await readTracks(sources, { ...flags, ...listed.options });
  const { only, messages } = listed.settled();
  return { ...withOnly(reading, only), ...withMessages(reading, messages) };
}

interface Listed {
  /** For reading. They choose every track that any cell of a list names. */
  readonly options: Pick<ListedOptions, 'only' | 'settle'>;
  /** After reading: the ids that were meant, and the warnings about the lists. */
  readonly settled: () => { only?: readonly string[]; messages: Message[] };
}

/** The ids of `--only` and of the files of `--only-from`, together. */
export async function listedIds(flags: ReadFlags, open: Open): Promise<Listed> {
  const { onlyFrom, encoding } = flags;
  const typed = flags.only?.map((id) => id.normalize());
  let settled: ReturnType<Listed['settled']> = { only: typed, messages: [] };
  if (!onlyFrom) return { options: { only: typed }, settled: () => settled };
  const files = await Promise.all(
    openFiles(onlyFrom, open).map(async (file) => new IdList(await readList(file, encoding))),
  );
  const settle: ListedOptions['settle'] = (found, headings) => {
    const lists = files.map((file) => file.settle(found, headings));
    const only = [...(typed ?? []), ...lists.flatMap(({ ids }) => ids)];
    settled = { only, messages: lists.flatMap(({ messages }) => messages) };
    return { only, lists };
  };
  const only = [...(typed ?? []), ...files.flatMap(({ cells }) => cells)];
  return { options: { only, settle }, settled: () => settled };
}

/** Takes out the tracks that were read only because another column of a list names them. */
function withOnly(reading: Reading, ids?: readonly string[]): Reading {
  const [only, all] = [new Set(ids), positionsIn(reading.tracks)];
  const kept = ids ? all.filter((track) => only.has(trackId(reading.tracks, track))) : all;
  if (kept.length === all.length) return reading;
  if (kept.length === 0)
    throw inputError('NO_TRACKS', 'None of the listed tracks has a fix that can be used.');
  const tracks = gather([reading.tracks, kept]);
  const lost = sizeOf(reading.tracks).fixes - sizeOf(tracks).fixes;
  const dropped = sumDropped(reading.dropped, { 'not selected': lost });
  const varying = reading.varying
    ?.map(({ track, values }) => ({ track: kept.indexOf(track), values }))
    .filter(({ track }) => track >= 0);
  return { ...reading, tracks, dropped, varying };
}

function withMessages(reading: Reading, more: Message[]): Pick<Reading, 'messages' | 'warnings'> {
  const messages = [...reading.messages, ...more];
  return { messages, warnings: messages.map((text) => spell(text)) };
}

/** For reading every track, where the flags that choose some are there to pick the cases. */
export function withoutChoice<Flags extends ReadFlags>(flags: Flags): Flags {
  return { ...flags, only: undefined, onlyFrom: undefined, where: undefined };
}

/** For a front end that will trim what it reads, so that memory follows the fixes that are kept. */
export function withWindow<Flags extends ReadFlags & WindowOptions>(
  flags: Flags,
): Flags & ListedOptions {
  return { ...flags, window: windowOf(flags) };
}

/** How many fixes of each track the window kept from being stored, by its id. */
export type Omitted = ReadonlyMap<string, number>;

export async function readCountingOmitted(
  sources: Source[],
  flags: ListedOptions,
): Promise<{ reading: Reading; omitted: Omitted }> {
  const omitted = new Map<string, number>();
  const counting: ListedOptions = {
    ...flags,
    onOmitted: (id, fixes) => omitted.set(id, fixes + (omitted.get(id) ?? 0)),
  };
  return { reading: await readTracks(sources, counting), omitted };
}

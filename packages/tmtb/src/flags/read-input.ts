import { readTracks, type Reading, type ReadOptions, type Source } from '@tmtb/io';
import { readIds, type ListedOptions } from '@tmtb/io/internal';
import type { Option } from '../options/option.js';
import type { WindowOptions } from '../options/types.js';
import { FILES } from '../options/values.js';
import { windowOf } from '../prepare/trim/window.js';

/** How a front end finds the files that a flag names: on the disk, or among those dropped on a page. */
export type Open = (files: readonly string[]) => Source[];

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
  return readTracks(sources, { ...flags, ...(await listedIds(flags, open)) });
}

/** The ids of `--only` and of the files of `--only-from`, together. */
export async function listedIds(
  flags: ReadFlags,
  open: Open,
): Promise<Pick<ListedOptions, 'only' | 'lists'>> {
  if (!flags.onlyFrom) return { only: flags.only };
  const lists = await Promise.all(
    open(flags.onlyFrom).map(async (list) => ({
      file: list.name,
      ids: await readIds(list, flags.encoding),
    })),
  );
  const only = [...(flags.only ?? []), ...lists.flatMap(({ ids }) => ids)];
  return { only, lists };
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

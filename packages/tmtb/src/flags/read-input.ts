import { readTracks, type Reading, type ReadOptions, type Source } from '@tmtb/io';
import { readIds, type ListedOptions } from '@tmtb/io/internal';

/** How a front end finds the files that a flag names: on the disk, or among those dropped on a page. */
export type Open = (files: readonly string[]) => Source[];

export interface ReadFlags extends ReadOptions {
  readonly onlyFrom?: readonly string[];
}

/** Reads the tracks, or just those that `--only` and the files of `--only-from` list. */
export async function readInput(sources: Source[], flags: ReadFlags, open: Open): Promise<Reading> {
  if (!flags.onlyFrom) return readTracks(sources, flags);
  const lists = await Promise.all(
    open(flags.onlyFrom).map(async (list) => ({ file: list.name, ids: await readIds(list) })),
  );
  const only = [...(flags.only ?? []), ...lists.flatMap(({ ids }) => ids)];
  const options: ListedOptions = { ...flags, only, lists };
  return readTracks(sources, options);
}

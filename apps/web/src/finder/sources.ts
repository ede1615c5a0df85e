import { badOption, inputError } from '@tmtb/core/internal';
import type { FileSource, Source } from '@tmtb/io';
import type { Open } from 'tmtb/internal';
import { pathOf, type InputFile, type Item } from './input.js';

export interface Progress {
  readonly text: string;
  /** From 0 to 1, where that is known. */
  readonly share?: number;
}

export type OnProgress = (progress: Progress) => void;

const REFRESH_MS = 100;

/** For reports that come far more often than anyone can read. */
export function throttled(report: OnProgress): (describe: () => Progress) => void {
  let due = 0;
  return (describe) => {
    if (Date.now() < due) return;
    due = Date.now() + REFRESH_MS;
    report(describe());
  };
}

/** Finds the files that the settings name. */
export function opener(items: readonly Item[], report: OnProgress): Open {
  const find = (path: string): Item[] => {
    const item = items.find((one) => pathOf(one) === path);
    if (item) return [item, ...(item.siblings ?? [])];
    throw badOption(
      `${JSON.stringify(path)} is not a position. Remove it, and type one as 10.13,50.21, with the longitude or x first.`,
    );
  };
  return (paths) => sourcesOf(paths.flatMap(find), report);
}

/** The items as the readers take them. Files are read piece by piece, which is what is reported. */
export function sourcesOf(input: readonly Item[], report: OnProgress): Source[] {
  const files = input.flatMap((item) => ('members' in item ? item.members : [item]));
  const total = files.reduce((sum, { blob }) => sum + blob.size, 0);
  const update = throttled(report);
  let done = 0;

  const sourceOf = (file: InputFile): FileSource => ({
    name: file.name,
    bytes: {
      size: file.blob.size,
      read(from, to) {
        done += to - from;
        update(() => ({ text: `Reading ${file.name}`, share: Math.min(1, done / total) }));
        return readRange(file, from, to);
      },
    },
  });
  return input.map((item) =>
    'members' in item ? { name: item.name, members: item.members.map(sourceOf) } : sourceOf(item),
  );
}

async function readRange({ name, blob }: InputFile, from: number, to: number): Promise<Uint8Array> {
  try {
    return new Uint8Array(await blob.slice(from, to).arrayBuffer());
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
    throw inputError(
      'BAD_SOURCE',
      `${name}: the browser cannot read it. If it was changed or moved since you chose it, choose it again.`,
    );
  }
}

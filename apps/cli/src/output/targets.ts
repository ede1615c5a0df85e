import { fstatSync, realpathSync, statSync, type BigIntStats } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, sep } from 'node:path';
import { inputError } from '@tmtb/core/internal';
import type { Contents } from 'tmtb/internal';
import { filesBelow, onDisk, shapefileSiblings } from '../on-disk.js';
import type { Streams } from '../streams.js';
import { checkWritable, writeWhole } from './disk.js';

/** A folder's maps and figures are never read as tracks, so they can be drawn again. */
const DRAWING = /\.(html|svg)$/i;

export type Target<Kind> = Kind & { readonly path: string };

/** The files that -o names. Throws now, before any work, if one cannot or must not be written. */
export function targetsOf<Kind extends { readonly extension: string }>(
  paths: readonly string[],
  kinds: readonly Kind[],
  inputs: readonly string[],
  streams: Streams,
): Target<Kind>[] {
  refuseToOverwrite(paths, inputs, streams);
  return [...new Set(paths)].map((path) => {
    // `.sites.csv` is listed after `.csv`.
    const kind = kinds.findLast(({ extension }) =>
      basename(path).toLowerCase().slice(1).endsWith(extension),
    );
    if (!kind) {
      throw inputError(
        'BAD_OPTION',
        `-o ${path}: the extension picks the format. End the name in one of ${kinds.map(({ extension }) => extension).join(', ')}.`,
        { file: path },
      );
    }
    checkWritable(path);
    refuseToJoinInput(path, inputs);
    return { ...kind, path };
  });
}

export async function writeTargets<Kind>(
  targets: readonly Target<Kind>[],
  write: (kind: Kind) => Contents | Promise<Contents>,
): Promise<void> {
  const drafted = targets.map(async (target) => ({
    path: target.path,
    contents: await write(target),
  }));
  writeWhole(await Promise.all(drafted));
}

/** Throws if an output is one of the inputs, under whatever name or link. */
function refuseToOverwrite(
  outputs: readonly string[],
  inputs: readonly string[],
  { stdin }: Streams,
): void {
  const existing = outputs.filter((output) => statsOf(output));
  if (existing.length === 0) return;
  const taken = new Set(inputs.flatMap(filesOf).map((file) => identityOf(statsOf(file))));
  // The shell may have opened the file for us, as in `tmtb -o a.csv < a.csv`.
  if ('fd' in stdin && stdin.fd === 0) taken.add(identityOf(fstatSync(0, { bigint: true })));
  const file = existing.find((output) => taken.has(identityOf(statsOf(output))));
  if (file)
    throw inputError('CANNOT_WRITE', `${file}: this is an input. Give -o another name.`, { file });
}

/** Throws if the next run would read an output as tracks, which would change its answer. */
function refuseToJoinInput(output: string, inputs: readonly string[]): void {
  if (DRAWING.test(output)) return;
  const path = join(realpathSync(dirname(output)), basename(output));
  const folder = inputs.find((input) => statsOf(input)?.isDirectory() && isListed(path, input));
  if (folder === undefined) return;
  throw inputError(
    'CANNOT_WRITE',
    `${output}: this is in the input folder ${folder}, so the next run would read it as tracks. Write it elsewhere.`,
    { file: output },
  );
}

/** A leading dot means that the path is hidden, or else outside the folder. */
function isListed(path: string, folder: string): boolean {
  const route = relative(realpathSync(folder), path);
  return !isAbsolute(route) && !route.split(sep).some((name) => name.startsWith('.'));
}

function filesOf(input: string): string[] {
  return onDisk(input, () =>
    statsOf(input)?.isDirectory()
      ? filesBelow(input).filter((file) => !DRAWING.test(file))
      : [input, ...shapefileSiblings(input)],
  );
}

function statsOf(file: string): BigIntStats | undefined {
  try {
    return statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

function identityOf(stats: BigIntStats | undefined): string | undefined {
  return stats && `${stats.dev} ${stats.ino}`;
}

import { listSome } from '@tmtb/geom/internal';
import { basename, extname, resolve } from 'node:path';
import { InputError } from 'tmtb';
import type { Streams } from '../streams.js';
import { checkWritable, writeWhole } from './disk.js';
import { refuseToJoinInput, refuseToOverwrite } from './overwrite.js';

type Writer<Subject> = (subject: Subject) => string | Promise<string>;

/** How to write a subject, by the extension of the file. */
export type Formats<Subject> = Readonly<Record<string, Writer<Subject>>>;

export interface Target<Subject> {
  readonly path: string;
  readonly extension: string;
  readonly write: Writer<Subject>;
}

const MOST_NAMES = 3;

/** The files that -o names. Throws now, before any work, if one cannot or must not be written. */
export function targetsOf<Subject>(
  paths: readonly string[],
  formats: Formats<Subject>,
  inputs: readonly string[],
  streams: Streams,
): Target<Subject>[] {
  refuseToOverwrite(paths, inputs, streams);
  return [...new Set(paths)].map((path) => {
    const extension = extname(path).toLowerCase();
    if (!Object.hasOwn(formats, extension)) {
      throw new InputError(
        `-o ${path}: the extension picks the format. End the name in one of ${Object.keys(formats).join(', ')}.`,
        { file: path },
      );
    }
    checkWritable(path);
    refuseToJoinInput(path, inputs);
    return { path, extension, write: formats[extension] };
  });
}

export async function writeTargets<Subject>(
  targets: readonly Target<Subject>[],
  subject: Subject,
): Promise<void> {
  const drafted = targets.map(async ({ path, write }) => ({ path, text: await write(subject) }));
  writeWhole(await Promise.all(drafted));
}

/** Without their folders, which a map that is passed on should not give away. */
export function titleOf(files: readonly string[]): string {
  const names = files.filter((file) => file !== '-').map((file) => basename(resolve(file)));
  return listSome(names, MOST_NAMES);
}

// What can go amiss with a data file, beyond what can with any file.
import { basename } from 'node:path';
import { inputError } from '@tmtb/core/internal';
import {
  asFlag,
  COMMANDS,
  isAskedFor,
  type Command,
  type FileKind,
  type QuestionFlags,
} from 'tmtb/internal';
import type { Target } from './targets.js';

type DataFile = Target<FileKind>;

/** Throws if the flags ask for nothing that one of the files would hold. */
export function checkAskedFor(
  targets: readonly DataFile[],
  command: Command,
  flags: QuestionFlags,
): void {
  const { path: file, needsSurface } =
    targets.find((kind) => !isAskedFor(kind, command, flags)) ?? {};
  if (file === undefined) return;
  if (needsSurface) {
    const able = COMMANDS.filter(({ hasSurface }) => hasSurface).map(({ name }) => `tmtb ${name}`);
    const message = `${file}: a raster needs a surface, which only ${able.join(' or ')} makes.`;
    throw inputError('BAD_OPTION', message, { file });
  }
  const needed = command.visitsNeed?.map((option) => asFlag({ option })).join(', ');
  throw inputError('BAD_OPTION', `${file}: it would be empty. Give one of ${needed}.`, { file });
}

export function warningsAbout({ path, extension }: DataFile, unit: 'm' | 'input'): string[] {
  if (extension === '.geojson' && unit !== 'm') {
    return [
      `${path} has planar coordinates, but most programs take GeoJSON for degrees. Name the coordinate system with --crs.`,
    ];
  }
  const meant = extension === '.csv' && /(sites|visits)\.csv$/i.exec(basename(path))?.[1];
  if (!meant) return [];
  return [`${path} holds the touches. For the ${meant}, name it like answer.${meant}.csv.`];
}

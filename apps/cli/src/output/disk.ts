import { inputError, type InputError } from '@tmtb/core/internal';
import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';

const NO_FOLDER = 'its folder does not exist. Create that first';
const CLOSE_IT = 'Close it there, or give -o another name';
const FAULTS: Partial<Record<string, string>> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EISDIR: 'it is a folder, or no ordinary file. Give -o another name',
  EACCES: 'you do not have permission. Choose another place',
  EBUSY: `another program, such as Excel or a GIS, has it open. ${CLOSE_IT}`,
  EPERM: `it is protected, or a program such as Excel or a GIS has it open. ${CLOSE_IT}`,
  EROFS: 'its disk is read-only. Choose another place',
  ELOOP: 'this link leads in a circle. Give -o another name',
  ENAMETOOLONG: 'its name is too long. Give -o a shorter one',
  ENOSPC: 'the disk is full. Make room, or choose another place',
  EFBIG: 'it would be larger than a file may be here. See ulimit -f, or choose another place',
};

/** Throws if it is plain already that the file cannot be written. */
export function checkWritable(file: string): void {
  let stats, folder;
  try {
    const parent = dirname(behindLinks(file));
    folder = statSync(parent);
    accessSync(parent, constants.W_OK);
    stats = statSync(file, { throwIfNoEntry: false });
    // Renaming would get past the permissions of a file that its owner has protected.
    // Only opening it shows whether a program on Windows has locked it.
    if (stats?.isFile()) closeSync(openSync(file, constants.O_WRONLY));
  } catch (error) {
    throw cannotWrite(file, error);
  }
  if (!folder.isDirectory()) throw cannotWrite(file, { code: 'ENOTDIR' });
  if ((stats && !stats.isFile()) || /[\\/]$/.test(file))
    throw cannotWrite(file, { code: 'EISDIR' });
  refuseOpenDatabase(file);
}

/** SQLite would apply the changes that wait beside a GeoPackage to the file that replaces it. */
function refuseOpenDatabase(file: string): void {
  const log = `${behindLinks(file)}-wal`;
  if (!existsSync(log)) return;
  const remark = `${basename(log)} lies beside it, so a GIS has it open. ${CLOSE_IT}. If no program has it open, delete both files.`;
  throw inputError('CANNOT_WRITE', `${file}: cannot write it: ${remark}`, { file });
}

/** Writes each file whole or not at all. None is replaced until all have been drafted. */
export function writeWhole(
  files: readonly { path: string; contents: string | Uint8Array }[],
): void {
  // A GIS may have opened one during the search.
  for (const { path } of files) refuseOpenDatabase(path);
  const drafts = files.map(({ path }, i) =>
    join(dirname(behindLinks(path)), `.tmtb-${process.pid}-${i}.tmp`),
  );
  const forEach = (act: (draft: string, file: (typeof files)[number]) => void): void =>
    files.forEach((file, i) => {
      try {
        act(drafts[i], file);
      } catch (error) {
        for (const draft of drafts) rmSync(draft, { force: true });
        throw cannotWrite(file.path, error);
      }
    });
  // A file that is replaced stays as private or as shared as it was, whatever the umask.
  forEach((draft, { path, contents }) => {
    const mode = statSync(path, { throwIfNoEntry: false })?.mode;
    writeFileSync(draft, contents, { flag: 'wx', mode });
    if (mode !== undefined && statSync(draft).mode !== mode) chmodSync(draft, mode);
  });
  forEach((draft, { path }) => renameSync(draft, behindLinks(path)));
}

/** Renaming onto a link would replace the link, and leave its file out of date. */
function behindLinks(path: string): string {
  return existsSync(path) ? realpathSync(path) : path;
}

export function cannotWrite(file: string, error: unknown): InputError {
  const { code = 'unknown cause' } = error as NodeJS.ErrnoException;
  return inputError('CANNOT_WRITE', `${file}: cannot write it: ${FAULTS[code] ?? code}.`, { file });
}

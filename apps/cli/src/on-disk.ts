import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { inputError } from '@tmtb/core/internal';

const FILE_FAULTS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file.',
  ENOTDIR: 'there is no such file.',
  ELOOP: 'this link leads in a circle.',
  EACCES: 'you do not have permission to read it.',
  EPERM: 'you do not have permission to read it.',
  EBUSY: 'another program, such as Excel or a GIS, has locked it. Close it there.',
};

export function onDisk<T>(path: string, act: () => T): T {
  try {
    return act();
  } catch (error) {
    throw explained(error, path);
  }
}

/** A failed system call as an input error; any other error as it is. */
export function explained(error: unknown, name: string): unknown {
  const { code, syscall, path: file = name } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  return inputError('BAD_SOURCE', `${file}: ${FILE_FAULTS[code] ?? `cannot read it (${code}).`}`, {
    file,
  });
}

/** The shells of Windows leave `*` and `?` to the program. A pattern that matches nothing stays as it is. */
export function expanded(files: readonly string[]): string[] {
  return files.flatMap((file) => {
    const matches = onDisk(file, () => matchesOf(file));
    return matches.length > 0 ? matches : file;
  });
}

function matchesOf(pattern: string): string[] {
  if (existsSync(pattern)) return [pattern];
  if (!/[*?]/.test(pattern) || dirname(pattern) === pattern) return [];
  const source = basename(pattern)
    .normalize()
    .replace(/[$()+.[\\\]^{|}]/g, '\\$&')
    .replace(/\?/g, '.')
    .replace(/\*+/g, '.*');
  // As in a shell, a wildcard passes over hidden files. Excel's lock files, `~$…`, are hidden too.
  const wanted = new RegExp(`^(?!\\.|~\\$)${source}$`, process.platform === 'win32' ? 'iu' : 'u');
  return matchesOf(dirname(pattern))
    .filter((folder) => statSync(folder).isDirectory())
    .flatMap((folder) =>
      readdirSync(folder)
        .filter((name) => wanted.test(name.normalize()))
        .sort()
        .map((name) => join(folder, name)),
    );
}

const SHAPEFILE_SIBLINGS = ['dbf', 'prj', 'cpg', 'shx'];

/** The files at any depth in a folder, but for hidden ones. What links lead to is listed once. */
export function filesBelow(folder: string, seen = new Set([realpathSync(folder)])): string[] {
  const names = readdirSync(folder).filter((name) => !name.startsWith('.'));
  return names.sort().flatMap((name) => {
    const path = join(folder, name);
    const target = realpathSync(path);
    if (seen.has(target)) return [];
    seen.add(target);
    const stats = statSync(path);
    if (stats.isDirectory()) return filesBelow(path, seen);
    return stats.isFile() ? [path] : [];
  });
}

/** The files that hold a .shp file's attributes, coordinate system, code page and index. */
export function shapefileSiblings(path: string): string[] {
  if (!/\.shp$/i.test(path)) return [];
  return SHAPEFILE_SIBLINGS.flatMap((extension) => {
    const spellings = [extension, extension.toUpperCase()].map((end) => path.slice(0, -3) + end);
    return spellings.find((sibling) => existsSync(sibling)) ?? [];
  });
}

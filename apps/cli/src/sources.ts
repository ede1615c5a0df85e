import { closeSync, createReadStream, openSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { inputError } from '@tmtb/core/internal';
import type { FileSource, Seekable, Source } from '@tmtb/io';
import { explained, filesBelow, onDisk, shapefileSiblings } from './on-disk.js';
import type { Progress } from './progress.js';
import type { Streams } from './streams.js';

/** The named files and folders, with `-` or no name at all for standard input. */
export function sourcesOf(
  files: readonly string[],
  streams: Streams,
  progress: Progress,
): Source[] {
  const named = files.length > 0 ? files : ['-'];
  const paths = named.flatMap((path) => [path, ...onDisk(path, () => shapefileSiblings(path))]);
  return [...new Set(paths)].map((path) => {
    if (path === '-') return streamed('standard input', () => streams.stdin, progress);
    if (!onDisk(path, () => statSync(path)).isDirectory()) return fileAt(path, progress);
    const members = onDisk(path, () => filesBelow(path));
    return { name: path, members: members.map((member) => fileAt(member, progress)) };
  });
}

function fileAt(path: string, progress: Progress): FileSource {
  const stats = onDisk(path, () => statSync(path));
  // A pipe has no size, and can be read only from front to back.
  return stats.isFile() && stats.size > 0
    ? { name: path, bytes: seekable(path, stats.size, progress) }
    : streamed(path, () => createReadStream(path), progress);
}

function seekable(path: string, size: number, progress: Progress): Seekable {
  let done = 0;
  const read = (from: number, to: number): Promise<Uint8Array> => {
    done += to - from;
    const percent = Math.min(100, Math.floor((100 * done) / size));
    progress.update(() => `Reading ${basename(path)}: ${percent}%`);
    return new Promise((resolve) => resolve(onDisk(path, () => readRange(path, from, to))));
  };
  return { size, read };
}

/** Opens the file anew each time, so that a folder of any size needs only one descriptor. */
function readRange(path: string, from: number, to: number): Uint8Array {
  // Every byte is written below, so none need be cleared first.
  const bytes = new Uint8Array(Buffer.allocUnsafeSlow(to - from).buffer);
  const descriptor = openSync(path, 'r');
  try {
    for (let at = 0; at < bytes.length;) {
      const count = readSync(
        descriptor,
        bytes,
        at,
        Math.min(bytes.length - at, 2 ** 30),
        from + at,
      );
      if (count === 0)
        throw inputError('BAD_SOURCE', `${path}: it shrank while it was read.`, { file: path });
      at += count;
    }
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}

function streamed(
  name: string,
  open: () => AsyncIterable<Uint8Array>,
  progress: Progress,
): FileSource {
  async function* watch(): AsyncIterable<Uint8Array> {
    let done = 0;
    try {
      for await (const chunk of open()) {
        done += chunk.length;
        progress.update(() => `Reading ${basename(name)}: ${Math.round(done / 1e6)} MB`);
        yield chunk;
      }
    } catch (error) {
      throw explained(error, name);
    }
  }
  return { name, bytes: watch() };
}

import { createReadStream, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Source } from '@tmtb/io';
import { InputError } from 'tmtb';
import type { Progress } from './progress.js';
import type { Streams } from './streams.js';

interface Opened {
  readonly chunks: AsyncIterable<Uint8Array>;
  /** In bytes, or 0 if it is not known. */
  readonly size: number;
}

const CHUNK_BYTES = 1 << 18;

const FILE_FAULTS: Partial<Record<string, string>> = {
  ENOENT: 'there is no such file.',
  ENOTDIR: 'there is no such file.',
  EISDIR: 'this is a folder. Name the files in it, as in folder/*.csv.',
  EACCES: 'you do not have permission to read it.',
};

/** The named files, with `-` or no name at all for standard input. Each opens when it is read. */
export function sourcesOf(
  files: readonly string[],
  streams: Streams,
  progress: Progress,
): Source[] {
  return [...new Set(files.length > 0 ? files : ['-'])].map((file) => {
    const name = file === '-' ? 'standard input' : file;
    const open = (): Opened => (file === '-' ? { chunks: streams.stdin, size: 0 } : openFile(file));
    return { name, bytes: watch(name, open, progress) };
  });
}

async function* watch(
  name: string,
  open: () => Opened,
  progress: Progress,
): AsyncIterable<Uint8Array> {
  try {
    const { chunks, size } = open();
    let done = 0;
    for await (const chunk of chunks) {
      done += chunk.length;
      progress.update(() => `Reading ${basename(name)}: ${howFar(done, size)}`);
      yield chunk;
    }
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    const fault = FILE_FAULTS[code] ?? `cannot read it (${code}).`;
    throw new InputError(`${name}: ${fault}`, { file: name });
  }
}

function openFile(file: string): Opened {
  return {
    size: statSync(file).size,
    chunks: createReadStream(file, { highWaterMark: CHUNK_BYTES }),
  };
}

function howFar(done: number, size: number): string {
  return size >= done ? `${Math.floor((100 * done) / size)}%` : `${Math.round(done / 1e6)} MB`;
}

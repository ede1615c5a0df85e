import { inputError } from '@tmtb/core/internal';
import { quote } from '../origin.js';
import type { BlobLike, Bytes } from './seekable.js';

/** One file, as a byte array, a `Blob`, a `Seekable` or an async stream of bytes. */
export interface FileSource {
  /** What messages call it. The format is told from the content, not from this. */
  readonly name: string;
  /** A chunk must not be changed after it is handed over. */
  readonly bytes: Bytes;
}

/** Files that are read in the order of their names. Those that hold no tracks are passed over. */
export interface FolderSource {
  readonly name: string;
  /** Named by their paths, so that the files of a Shapefile or a GTFS feed find each other. */
  readonly members: Iterable<Source>;
}

/** A file or a folder. `readTracks` also takes a `File` as it is. */
export type Source = FileSource | FolderSource;

/** As much of a `File` as is needed. */
export interface FileLike extends BlobLike {
  readonly name: string;
}

const FORMS =
  "Give a list of files, each a File or { name: 'a.csv', bytes }, where bytes is a Uint8Array, a Blob or a stream such as createReadStream('a.csv').";

/** Checks what a caller gave, at any depth. */
export function toSources(given: unknown): Source[] {
  if (!has(given, Symbol.iterator) || ArrayBuffer.isView(given)) {
    throw inputError('BAD_SOURCE', `Expected a list of sources. ${FORMS}`);
  }
  return Array.from(given as Iterable<unknown>, (source, i): Source => {
    if (has(source, 'name') && typeof source.name === 'string') {
      const { name } = source;
      if (has(source, 'members')) return { name, members: toSources(source.members) };
      // A File has a method called bytes.
      const bytes = [source, has(source, 'bytes') && source.bytes].findLast(isBytes);
      if (bytes) return { name, bytes };
    }
    const shown = typeof source === 'string' ? ` (${quote(source)})` : '';
    throw inputError('BAD_SOURCE', `Source ${i}${shown} is not a file or a folder. ${FORMS}`);
  });
}

function isBytes(value: unknown): value is Bytes {
  if (ArrayBuffer.isView(value) || has(value, Symbol.asyncIterator)) return true;
  if (has(value, 'size')) return has(value, 'read') || has(value, 'slice');
  return has(value, Symbol.iterator);
}

function has<Key extends PropertyKey>(value: unknown, key: Key): value is Record<Key, unknown> {
  return typeof value === 'object' && value !== null && key in value;
}

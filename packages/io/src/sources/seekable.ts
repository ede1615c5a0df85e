import type { Chunks } from './chunks.js';

/** Bytes that can be read in any order. Zip and Parquet need that: their index is at the end. */
export interface Seekable {
  readonly size: number;
  /** The bytes from `from` up to, but not including, `to`. */
  read(from: number, to: number): Promise<Uint8Array>;
}

/** As much of a `Blob` or `File` as is needed. */
export interface BlobLike {
  readonly size: number;
  slice(from: number, to: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

export type Bytes = Uint8Array | AsyncIterable<Uint8Array> | Seekable | BlobLike;

/** Larger chunks live long enough to be collected late, which raises the peak of memory. */
const CHUNK_BYTES = 1 << 18;
/** A chunk of bytes that are in memory already costs nothing. */
const VIEW_BYTES = 1 << 20;

export function isStream(bytes: Bytes): bytes is AsyncIterable<Uint8Array> {
  return !ArrayBuffer.isView(bytes) && !('size' in bytes);
}

export function toSeekable(bytes: Uint8Array | Seekable | BlobLike): Seekable {
  if (ArrayBuffer.isView(bytes)) {
    return { size: bytes.length, read: (from, to) => Promise.resolve(bytes.subarray(from, to)) };
  }
  if ('read' in bytes) return bytes;
  return {
    size: bytes.size,
    read: async (from, to) => new Uint8Array(await bytes.slice(from, to).arrayBuffer()),
  };
}

export async function* chunksBetween(
  file: Seekable,
  from: number,
  to: number,
  step = CHUNK_BYTES,
): Chunks {
  for (let at = from; at < to; at += step) {
    yield await file.read(at, Math.min(at + step, to));
  }
}

export function chunksOf(bytes: Bytes): Chunks {
  if (isStream(bytes)) return bytes;
  const file = toSeekable(bytes);
  return chunksBetween(file, 0, file.size, ArrayBuffer.isView(bytes) ? VIEW_BYTES : CHUNK_BYTES);
}

export function viewOf({ buffer, byteOffset, byteLength }: Uint8Array): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** The same bytes, of which a stretch that is asked for twice in a row is read once. */
export function keepingLastRead(file: Seekable): Seekable {
  let last: { from: number; to: number; bytes: Promise<Uint8Array> } | undefined;
  const read = (from: number, to: number): Promise<Uint8Array> => {
    if (last?.from !== from || last.to !== to) last = { from, to, bytes: file.read(from, to) };
    return last.bytes;
  };
  return { size: file.size, read };
}

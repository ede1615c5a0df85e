import { inPieces, type Chunks } from './chunks.js';
import { gunzip } from './gunzip.js';
import { chunksBetween, viewOf, type Seekable } from './seekable.js';
import type { Origin } from '../origin.js';
import { BROKEN_ZIP, type ZipEntry } from './zip-directory.js';

const METHOD = { stored: 0, deflated: 8 };
const LOCAL_HEADER = { signature: 0x04034b50, length: 30 };
const GZIP_HEADER = Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0xff);
const LARGEST_STORED_BLOCK = 0xffff;

/** The bytes of one file in a zip archive. They never exceed the size that the entry declares. */
export async function* unzipEntry(zip: Seekable, entry: ZipEntry, origin: Origin): Chunks {
  if (entry.encrypted) {
    throw origin.fault('it is protected by a password. Unpack the archive, and give the folder.');
  }
  if (entry.method !== METHOD.stored && entry.method !== METHOD.deflated) {
    throw origin.fault(
      `it is compressed by method ${entry.method}, but only Deflate can be read. Unpack the archive, and give the folder.`,
    );
  }
  const start = await findData(zip, entry, origin);
  const packed = chunksBetween(zip, start, start + entry.packedSize);
  let size = 0;
  for await (const chunk of gunzip(asGzip(packed, entry), origin, BROKEN_ZIP, entry.size)) {
    size += chunk.length;
    if (size > entry.size) break;
    yield chunk;
  }
  if (size !== entry.size) throw origin.fault(BROKEN_ZIP);
}

async function findData(zip: Seekable, entry: ZipEntry, origin: Origin): Promise<number> {
  const name = entry.offset + LOCAL_HEADER.length;
  if (name > zip.size) throw origin.fault(BROKEN_ZIP);
  const header = viewOf(await zip.read(entry.offset, name));
  const start = name + header.getUint16(26, true) + header.getUint16(28, true);
  const sound = header.getUint32(0, true) === LOCAL_HEADER.signature;
  if (!sound || start + entry.packedSize > zip.size) throw origin.fault(BROKEN_ZIP);
  return start;
}

/** Gzip has the same compression and checksum as zip, so `gunzip` does both jobs. */
async function* asGzip(packed: Chunks, { method, checksum, size }: ZipEntry): Chunks {
  yield GZIP_HEADER;
  yield* method === METHOD.stored ? asStoredBlocks(packed) : packed;
  const trailer = new Uint8Array(8);
  viewOf(trailer).setUint32(0, checksum, true);
  viewOf(trailer).setUint32(4, size % 2 ** 32, true);
  yield trailer;
}

async function* asStoredBlocks(chunks: Chunks): Chunks {
  const header = (last: number, length: number): Uint8Array =>
    Uint8Array.of(last, length, length >> 8, ~length, ~length >> 8);
  for await (const block of inPieces(chunks, LARGEST_STORED_BLOCK)) {
    yield header(0, block.length);
    yield block;
  }
  yield header(1, 0);
}

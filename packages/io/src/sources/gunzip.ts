import type { Origin } from '../origin.js';
import { hasSignature, type Chunks } from './chunks.js';
import { inflateWithStream } from './inflate-stream.js';
import { inflateWithZlib, nodeZlib } from './inflate-zlib.js';
import { PackedBytes } from './packed-bytes.js';

const BROKEN = 'the gzip data is truncated or damaged. Download or compress it again.';

export function isGzip(head: Uint8Array): boolean {
  return hasSignature(head, '\x1f\x8b');
}

/**
 * Unpacks every member with the platform's zlib, which checks the checksums. Zeros after a member
 * are padding. Anything else must be another member, since it may be a damaged one.
 *
 * @param size The unpacked size, where an archive declares it.
 */
export async function* gunzip(
  chunks: Chunks,
  origin: Origin,
  complaint = BROKEN,
  size = Infinity,
): Chunks {
  const packed = new PackedBytes(chunks);
  const zlib = nodeZlib();
  try {
    do yield* zlib ? inflateWithZlib(packed, zlib, size) : inflateWithStream(packed);
    while (await packed.skipZeros());
  } catch {
    throw packed.failure ? packed.failure.error : origin.fault(complaint);
  } finally {
    packed.close();
  }
}

import type { Inflate, ZStream } from 'pako';
import type { Origin } from '../origin.js';
import { hasSignature, inPieces, type Chunks } from './chunks.js';

const BROKEN = 'the gzip data is truncated or damaged. Download or compress it again.';
/** Deflate shrinks by at most about 1,000 times, so this bounds what one piece can unpack to. */
const PIECE_BYTES = 1 << 16;
/** Large buffers are quick to fill. But one for each small file keeps the garbage collector busy. */
const OUTPUT_BYTES = { least: 1 << 10, most: 1 << 19 };
/** zlib's way to ask for gzip, and no other wrapper. */
const GZIP_WINDOW_BITS = 16 + 15;

export function isGzip(head: Uint8Array): boolean {
  return hasSignature(head, '\x1f\x8b');
}

/**
 * Unpacks every member, and checks its checksum. Zeros after a member are padding. Anything else
 * must be another member, since it may be a damaged one.
 *
 * @param size The unpacked size, where an archive declares it.
 */
export async function* gunzip(
  chunks: Chunks,
  origin: Origin,
  complaint = BROKEN,
  size = Infinity,
): Chunks {
  const pako = await import('pako');
  const chunkSize = Math.min(OUTPUT_BYTES.least + size, OUTPUT_BYTES.most);
  const output: Uint8Array[] = [];
  let member: Inflate | undefined;
  let stream: ZStream | undefined;
  for await (let rest of inPieces(chunks, PIECE_BYTES)) {
    while (rest.length > 0) {
      if (!member || member.ended) {
        const start = rest.findIndex((byte) => byte !== 0);
        if (start < 0) break;
        rest = rest.subarray(start);
        member = new pako.Inflate({ chunkSize, windowBits: GZIP_WINDOW_BITS });
        member.onStart = (started) => void (stream = started);
        member.onData = (chunk) => void output.push(chunk);
      }
      if (!member.push(rest)) throw origin.fault(complaint);
      rest = rest.subarray(rest.length - (stream?.avail_in ?? 0));
      yield* output.splice(0);
    }
  }
  if (!member?.ended) throw origin.fault(complaint);
}

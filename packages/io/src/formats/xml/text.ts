import { concat, inPieces, type Peeked } from '../../sources/chunks.js';
import { decodeText } from '../../sources/encoding.js';

const PIECE_BYTES = 1 << 16;

/** An XML file's text, in pieces of bounded length. */
export async function* textOf({ chunks }: Peeked): AsyncIterable<string> {
  let held: Uint8Array = new Uint8Array();
  for await (const piece of inPieces(chunks, PIECE_BYTES)) {
    const bytes = held.length > 0 ? concat([held, piece]) : piece;
    const end = lastBoundary(bytes);
    held = bytes.subarray(end);
    yield decodeText(bytes.subarray(0, end));
  }
  yield decodeText(held);
}

/** Where the last UTF-8 character begins if it may be unfinished, or else the end. */
function lastBoundary(bytes: Uint8Array): number {
  for (let at = bytes.length - 1; at >= bytes.length - 3 && bytes[at] >= 0x80; at--) {
    if (bytes[at] >= 0xc0) return at;
  }
  return bytes.length;
}

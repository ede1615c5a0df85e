import { inputError } from '@tmtb/core/internal';

export type Chunks = AsyncIterable<Uint8Array>;

/** Bytes whose beginning can be looked at without being used up. */
export interface Peeked {
  readonly head: Uint8Array;
  /** All the bytes, those of `head` included. */
  readonly chunks: Chunks;
  /** Lets go of the source, however much of it was read. */
  close(): Promise<unknown>;
}

const HEAD_BYTES = 1 << 17;

export function concat(pieces: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(pieces.reduce((sum, piece) => sum + piece.length, 0));
  let at = 0;
  for (const piece of pieces) {
    whole.set(piece, at);
    at += piece.length;
  }
  return whole;
}

export async function peek(source: Chunks | Iterable<Uint8Array>): Promise<Peeked> {
  const rest = (async function* () {
    yield* source;
  })();
  const taken: Uint8Array[] = [];
  for (let size = 0; size < HEAD_BYTES;) {
    const next = await rest.next();
    if (next.done) break;
    if (!ArrayBuffer.isView(next.value)) {
      throw inputError(
        'BAD_SOURCE',
        'A stream must give bytes, not text. Open it with no encoding.',
      );
    }
    taken.push(next.value);
    size += next.value.length;
  }
  async function* replay(): Chunks {
    try {
      yield* taken.splice(0);
      yield* rest;
    } finally {
      await rest.return();
    }
  }
  // The head is the same however the bytes were cut up, and so is whatever is concluded from it.
  const head = concat(taken.map((piece) => piece.subarray(0, HEAD_BYTES))).subarray(0, HEAD_BYTES);
  return { head, chunks: replay(), close: () => rest.return() };
}

export async function* inPieces(chunks: Chunks, mostBytes: number): Chunks {
  for await (const chunk of chunks) {
    for (let at = 0; at < chunk.length; at += mostBytes) yield chunk.subarray(at, at + mostBytes);
  }
}

/** Whether `head` holds these bytes, given as the codes of a string's characters. */
export function hasSignature(head: Uint8Array, signature: string, offset = 0): boolean {
  return [...signature].every((char, i) => head[offset + i] === char.charCodeAt(0));
}

/** A whole stream in memory, unless it has more than `mostBytes`. */
export async function gather(
  chunks: Chunks,
  mostBytes: number,
  refusal: () => Error,
): Promise<Uint8Array> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    pieces.push(chunk);
    size += chunk.length;
    if (size > mostBytes) throw refusal();
  }
  return concat(pieces);
}

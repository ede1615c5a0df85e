import type { Chunks } from './chunks.js';

/** Deflate shrinks by at most about 1,000 times, so this bounds what one piece can unpack to. */
const PIECE_BYTES = 1 << 16;

/** Compressed bytes in small pieces. A decoder puts back what lies beyond the end of its data. */
export class PackedBytes {
  /** What the source threw, which is no fault of the data. */
  failure?: { readonly error: unknown };
  private readonly chunks: AsyncIterator<Uint8Array, unknown>;
  private chunk: Uint8Array = new Uint8Array();
  private at = 0;

  constructor(chunks: Chunks) {
    this.chunks = chunks[Symbol.asyncIterator]();
  }

  /** Never empty, and undefined at the end. */
  async take(): Promise<Uint8Array | undefined> {
    while (this.at === this.chunk.length) {
      const next = await this.chunks.next().catch((error: unknown) => {
        this.failure = { error };
        throw error;
      });
      if (next.done) return undefined;
      this.chunk = next.value;
      this.at = 0;
    }
    const piece = this.chunk.subarray(this.at, this.at + PIECE_BYTES);
    this.at += piece.length;
    return piece;
  }

  /** Makes the next `take` begin with the last `length` bytes of the previous piece. */
  putBack(length: number): void {
    this.at -= length;
  }

  /** Tells whether anything follows the zeros. */
  async skipZeros(): Promise<boolean> {
    for (let piece = await this.take(); piece; piece = await this.take()) {
      const zeros = piece.findIndex((byte) => byte !== 0);
      if (zeros < 0) continue;
      this.putBack(piece.length - zeros);
      return true;
    }
    return false;
  }

  /** It does not wait, because a source that has stalled would hold up the refusal. */
  close(): void {
    this.chunks.return?.().catch(() => undefined);
  }
}

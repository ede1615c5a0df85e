import type { Chunks } from './chunks.js';
import type { Origin } from '../origin.js';

const ALWAYS_ALLOWED_BYTES = 100 * 2 ** 20;
/** Real tracks shrink 3 to 50 times; one row repeated, up to 1,000 times. */
const LARGEST_RATIO = 400;

/** How much one file may unpack to, through all its layers. */
export class Allowance {
  private unpacked = 0;

  /** `packed` is the file's size, where that is known before it is read. */
  constructor(private packed = 0) {}

  /** Counts the packed bytes of a stream as they pass, since its size is not known beforehand. */
  async *earn(chunks: Chunks): Chunks {
    for await (const chunk of chunks) {
      this.packed += chunk.length;
      yield chunk;
    }
  }

  async *spendOn(chunks: Chunks, origin: Origin): Chunks {
    for await (const chunk of chunks) {
      this.spend(chunk.length, origin);
      yield chunk;
    }
  }

  spend(bytes: number, origin: Origin): void {
    this.unpacked += bytes;
    if (this.unpacked <= Math.max(ALWAYS_ALLOWED_BYTES, LARGEST_RATIO * this.packed)) return;
    throw origin.fault(
      `it unpacks to over ${LARGEST_RATIO} times its size, which real tracks do not. If you trust it, unpack it and give the files.`,
    );
  }
}

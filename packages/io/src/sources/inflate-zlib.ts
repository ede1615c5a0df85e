import type { Chunks } from './chunks.js';
import type { PackedBytes } from './packed-bytes.js';

/** As much of Node's zlib as is used. */
export interface Zlib {
  createGunzip(options: { chunkSize: number }): Gunzip;
}

interface Gunzip extends Chunks {
  /** How many packed bytes it has used. */
  readonly bytesWritten: number;
  write(piece: Uint8Array, done: () => void): void;
  end(): void;
  destroy(error: unknown): void;
}

/** Large buffers are quick to fill. But one for each small file keeps the garbage collector busy. */
const OUTPUT_BYTES = { least: 1 << 10, most: 1 << 19 };

/** Undefined in a browser. It is not imported, so that bundlers need no settings for it. */
export function nodeZlib(): Zlib | undefined {
  const { process } = globalThis as { process?: { getBuiltinModule?(name: string): Zlib } };
  return process?.getBuiltinModule?.('node:zlib');
}

/**
 * Unpacks gzip members up to the first padding. Node's `DecompressionStream` will not do: by
 * version, it refuses padding or a second member, or drops in silence whatever follows padding.
 */
export async function* inflateWithZlib(packed: PackedBytes, zlib: Zlib, size: number): Chunks {
  const chunkSize = Math.min(OUTPUT_BYTES.least + size, OUTPUT_BYTES.most);
  const stream = zlib.createGunzip({ chunkSize });
  let fed = 0;
  const feed = async (): Promise<void> => {
    while (fed === stream.bytesWritten) {
      const piece = await packed.take();
      if (!piece) return stream.end();
      fed += piece.length;
      await new Promise<void>((done) => stream.write(piece, done));
    }
  };
  feed().catch((error: unknown) => stream.destroy(error));
  yield* stream;
  packed.putBack(fed - stream.bytesWritten);
}

import type { Layout, Scanned } from './delimited/kernel/layout.js';
import type { Chunk } from './parquet/pages.js';

/** A Parquet `Chunk`, which a thread only passes on. Its true type would need the library's types. */
export type Encoded = object;

/** Resolves to undefined if the chunk is unusual or damaged. The caller then finds out which. */
export type DecodeNumbers = (chunk: Encoded) => Promise<Float64Array | undefined>;

/** Other threads, which turn bytes into columns while this one gives them their meaning. */
export interface Threads {
  /** Runs the kernel. Undefined while no thread is ready. It leaves the piece as it is. */
  scan(piece: Uint8Array, layout: Layout): Promise<Scanned> | undefined;
  /** For a Parquet file of this size. Undefined if that is not worth a thread. */
  decoderFor?(size: number): DecodeNumbers | undefined;
}

let offered: Threads | undefined;

/** Lets all reading in this program use these threads. Only its entry point knows how to start one. */
export function useThreads(threads: Threads | undefined): void {
  offered = threads;
}

export function offeredThreads(): Threads | undefined {
  return offered;
}

/** What such a thread does for `decoderFor`. */
export async function loadDecoder(): Promise<(chunk: Encoded) => Float64Array | undefined> {
  const [{ numbersOf }, { compressors }] = await Promise.all([
    import('./parquet/typed-columns.js'),
    import('hyparquet-compressors'),
  ]);
  return (chunk) => {
    try {
      return numbersOf({ ...(chunk as Chunk), compressors });
    } catch {
      return undefined;
    }
  };
}

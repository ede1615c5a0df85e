import type { Layout, Scanned } from './delimited/kernel/layout.js';
import type { Chunk } from './parquet/pages.js';
import type { NextSlice } from './parquet/slices.js';

/** A Parquet `Chunk`, which a thread only passes on. Its true type would need the library's types. */
export type Encoded = object;

export type DecodeNumbers = (chunk: Encoded) => NextSlice;

/** Other threads, which turn bytes into columns while this one gives them their meaning. */
export interface Threads {
  /** Runs the kernel. Undefined while no thread is ready. It leaves the piece as it is. */
  scan(piece: Uint8Array, layout: Layout): Promise<Scanned> | undefined;
  /** For a Parquet file of so many rows. Undefined if that is not worth a thread. */
  decoderFor?(rows: number): DecodeNumbers | undefined;
  /** Is told that all sources have been read, which is just before memory peaks. */
  rest?(): Promise<unknown>;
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
export async function loadDecoder(): Promise<DecodeNumbers> {
  const [{ slicesOf }, { compressors }] = await Promise.all([
    import('./parquet/typed-columns.js'),
    import('hyparquet-compressors'),
  ]);
  return (chunk) => slicesOf({ ...(chunk as Chunk), compressors });
}

import type { Layout, Scanned } from './delimited/kernel/layout.js';

/** Other threads, which turn bytes into columns while this one gives them their meaning. */
export interface Threads {
  /** Runs the kernel. Undefined while no thread is ready. It leaves the piece as it is. */
  scan(piece: Uint8Array, layout: Layout): Promise<Scanned> | undefined;
}

let offered: Threads | undefined;

/** Lets all reading in this program use these threads. Only its entry point knows how to start one. */
export function useThreads(threads: Threads | undefined): void {
  offered = threads;
}

export function offeredThreads(): Threads | undefined {
  return offered;
}

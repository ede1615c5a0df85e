// What passes between a crew and its threads.
import type { TrackSet } from '../data.js';
import type { Steps } from './steps.js';

/**
 * A way to start threads. In Node, `tmtb/threads` exports one.
 *
 * @opaque
 */
export interface Threads {
  /** Work that ends sooner starts no thread. */
  readonly patienceMs: number;
  /** As many as there are spare cores and memory for, which may be none. Each runs a `Server`. */
  start(bytesEach: number): Thread[];
}

/** None of these waits or throws, even if the thread has died. */
export interface Thread {
  send(order: Order): void;
  /** The next reply, if one has come. */
  receive(): Reply | undefined;
  end(): void;
}

/** Does one task. It must give the same result on any thread, and may be left at any step. */
export type Work<Task, Result> = (task: Task) => Steps<Result>;

/** A thread gets the tracks once, and then each job followed by all of its tasks. */
export type Order =
  | { readonly tracks: TrackSet }
  | { readonly job: string; readonly setup: unknown; readonly board: Int32Array }
  | { readonly id: number; readonly task: unknown };

export interface Reply {
  readonly id: number;
  readonly result: unknown;
}

/** A board is shared memory. It holds the id of the first task that no thread has claimed, or this. */
export const ENDED = -1;

/** Only one thread succeeds for each id. */
export function claim(board: Int32Array, id: number): boolean {
  return Atomics.compareExchange(board, 0, id, id + 1) === id;
}

import type { TrackSet } from '../data.js';
import { claim, ENDED, type Thread, type Threads, type Work } from './protocol.js';
import { floatArray, isShared, sharedMemory } from './shared-memory.js';
import type { Steps } from './steps.js';

/** So many tasks wait for each thread, so that one long task leaves no thread idle. */
const AHEAD_PER_THREAD = 8;
/** A thread makes its own index of the tracks. This is about the most that it takes. */
const BYTES = { ofThread: 64 << 20, perCoordinate: 50 };

/** Tasks that any thread may do. Its setup, tasks and results are plain data. */
export interface Job<Task, Result> {
  /** Another thread makes its own `work` from the row of this name in its table, and the setup. */
  readonly name: string;
  readonly setup: unknown;
  readonly work: Work<Task, Result>;
  /** Undefined if there is none for now. The job ends when there is none and all are merged. */
  next(): Task | undefined;
  /** Gets the results in the order of their tasks. The more threads, the further `next` runs ahead. */
  merge(result: Result, task: Task): void;
}

interface Pending<Task, Result> {
  readonly id: number;
  readonly task: Task;
  done?: { readonly result: Result };
}

/**
 * This thread, and any others that join it once the work has proved long. This one never waits.
 * With nothing left to claim, it does the oldest open task itself, until it or the thread that
 * claimed that task has the result. So a thread that is slow to start, or dies, costs only time.
 */
export class Crew {
  private others: Thread[] = [];
  private due: number;
  /** They run on from job to job, so that a late reply is never taken for another task's. */
  private ids = 0;

  constructor(
    private readonly tracks: TrackSet,
    private readonly threads?: Threads,
  ) {
    this.due = Date.now() + (threads?.patienceMs ?? Infinity);
  }

  /** One job at a time. What `work`, `next` or `merge` throws on this thread ends the job. */
  *run<Task, Result>(job: Job<Task, Result>): Steps {
    const queue: Pending<Task, Result>[] = [];
    const board = new Int32Array(sharedMemory(4)).fill(this.ids);
    const announce = (): void => {
      for (const other of this.others) {
        other.send({ job: job.name, setup: job.setup, board });
        for (const { id, task } of queue) other.send({ id, task });
      }
    };
    announce();
    try {
      for (;;) {
        this.fill(queue, job);
        if (queue.length === 0) return;
        this.collect(queue);
        const [oldest] = queue;
        if (oldest.done) {
          queue.shift();
          job.merge(oldest.done.result, oldest.task);
          yield;
          continue;
        }
        const own = queue.find(({ id }) => claim(board, id)) ?? oldest;
        for (const steps = job.work(own.task); !own.done; this.collect(queue)) {
          if (this.recruit()) announce();
          const step = steps.next();
          if (step.done) own.done = { result: step.value };
          else yield;
        }
      }
    } finally {
      Atomics.store(board, 0, ENDED);
    }
  }

  /** Ends the other threads. Its owner must call this, however the work ends. */
  dismiss(): void {
    this.due = Infinity;
    for (const other of this.others.splice(0)) other.end();
  }

  private fill<Task, Result>(queue: Pending<Task, Result>[], job: Job<Task, Result>): void {
    const { length } = this.others;
    const ahead = length > 0 ? AHEAD_PER_THREAD * (length + 1) : 1;
    for (let task; queue.length < ahead && (task = job.next()) !== undefined;) {
      const id = this.ids++;
      queue.push({ id, task });
      for (const other of this.others) other.send({ id, task });
    }
  }

  private collect<Task, Result>(queue: readonly Pending<Task, Result>[]): void {
    for (const other of this.others) {
      for (let reply; (reply = other.receive());) {
        const pending = queue[reply.id - queue[0].id];
        if (pending) pending.done ??= { result: reply.result as Result };
      }
    }
  }

  /** Returns whether threads were started just now. */
  private recruit(): boolean {
    if (!this.threads || Date.now() < this.due) return false;
    this.due = Infinity;
    const { coords, times, offsets, breaks, dimension, geographic } = this.tracks;
    this.others = this.threads.start(BYTES.ofThread + BYTES.perCoordinate * coords.length);
    if (this.others.length === 0) return false;
    const tracks = { coords: shared(coords), times: times && shared(times) };
    for (const other of this.others)
      other.send({ tracks: { ...tracks, offsets, breaks, dimension, geographic } });
    return true;
  }
}

/** Lends a crew to some work, and dismisses it however that ends. */
export function* withCrew<Result>(
  tracks: TrackSet,
  threads: Threads | undefined,
  work: (crew: Crew) => Steps<Result>,
): Steps<Result> {
  const crew = new Crew(tracks, threads);
  try {
    return yield* work(crew);
  } finally {
    crew.dismiss();
  }
}

/** One copy serves all threads, and an array that is shared already needs none. */
function shared(values: Float64Array): Float64Array {
  if (isShared(values)) return values;
  const copy = floatArray(values.length, true);
  copy.set(values);
  return copy;
}

import type {
  DecodeNumbers,
  Encoded,
  Layout,
  NextSlice,
  Scanned,
  Threads,
} from '@tmtb/io/internal';
import { Tinypool } from 'tinypool';
import { spareCores } from './cores.js';
import type { Job, Reply } from './jobs.js';
import { newSlot, scannedIn, type SlotJob } from './slot.js';

/** A thread takes as long to start as this much text takes to scan, so less never gets one. */
const BYTES_BEFORE_THREADS = 4 << 20;
/** Fewer rows of Parquet than this do not repay a thread's time and memory. */
const ROWS_BEFORE_THREADS = 2_000_000;
/** The main thread stores the rows about as fast as two others scan them. */
const MOST_THREADS = 2;
/** More than are ever sent ahead, so that no job waits for the busy main thread to pass it on. */
const MOST_JOBS = 1024;

/** Worker threads that scan text or decode Parquet, while the main thread reads it and stores its fixes. */
export class ReaderThreads implements Threads {
  private threads?: ReaderThread[];
  private bytes = 0;
  private rows = 0;
  private turn = 0;

  constructor(
    private readonly script: URL,
    private readonly cores?: number,
  ) {}

  scan(piece: Uint8Array, layout: Layout): Promise<Scanned> | undefined {
    this.bytes += piece.length;
    if (this.bytes < BYTES_BEFORE_THREADS) return undefined;
    const ready = this.started().filter(({ canScan }) => canScan);
    return ready.at(this.turn++ % ready.length)?.scan(piece, layout);
  }

  decoderFor(rows: number): DecodeNumbers | undefined {
    this.rows += rows;
    const threads = this.rows < ROWS_BEFORE_THREADS ? [] : this.started();
    if (threads.length === 0) return undefined;
    // They load it while the main thread reads the first rows.
    for (const thread of threads) thread.ask('load the decoder').catch(() => undefined);
    return (chunk) => threads[this.turn % threads.length].decode(this.turn++, chunk);
  }

  /** An idle thread never collects its garbage, and decoding Parquet leaves much. */
  async rest(): Promise<void> {
    if (this.rows < ROWS_BEFORE_THREADS) return;
    const { threads = [] } = this;
    [this.threads, this.rows] = [undefined, 0];
    await Promise.all(threads.map((thread) => thread.stop()));
  }

  private started(): ReaderThread[] {
    if (this.threads) return this.threads;
    const length = Math.min(MOST_THREADS, spareCores(this.cores));
    return (this.threads = Array.from({ length }, () => new ReaderThread(this.script)));
  }
}

type Slice = Float64Array<SharedArrayBuffer>;

/** A pool of one thread, because every slice of a Parquet chunk must go to the thread that holds it. */
class ReaderThread {
  private readonly pool: Tinypool;
  /** Shared, because the main thread may not look at its messages for as long as it reads. */
  private readonly ready = new Int32Array(new SharedArrayBuffer(4));
  private readonly freeSlots: SharedArrayBuffer[] = [];

  constructor(script: URL) {
    this.pool = new Tinypool({
      filename: script.href,
      minThreads: 1,
      maxThreads: 1,
      concurrentTasksPerWorker: MOST_JOBS,
      workerData: this.ready,
      execArgv: [],
    });
    // If the thread fails, the main thread does its work.
    this.pool.on('error', () => Atomics.store(this.ready, 0, 0));
    this.ask('load the kernel').catch(() => undefined);
  }

  get canScan(): boolean {
    return Atomics.load(this.ready, 0) === 1;
  }

  async scan(piece: Uint8Array, layout: Layout): Promise<Scanned> {
    const job: SlotJob = { slot: this.freeSlots.pop() ?? newSlot(), size: piece.length, layout };
    new Uint8Array(job.slot).set(piece);
    const done = await this.ask(job);
    return { ...scannedIn(job, done), release: () => this.freeSlots.push(job.slot) };
  }

  /** Keeps one slice ahead of the caller. What the worker fails to do, the caller does itself. */
  decode(id: number, chunk: Encoded): NextSlice {
    const request = async (chunk?: Encoded): Promise<Slice | undefined> => {
      const slot = this.freeSlots.pop() ?? newSlot();
      const length = await this.ask({ slot, id, chunk }).catch(() => 0);
      if (length > 0) return new Float64Array(slot, 0, length);
      this.freeSlots.push(slot);
      return undefined;
    };
    let coming: Promise<Slice | undefined> | undefined = request(chunk);
    let lent: Slice | undefined;
    return async () => {
      if (lent) this.freeSlots.push(lent.buffer);
      lent = await coming;
      coming = lent && request();
      return lent;
    };
  }

  stop(): Promise<void> {
    return this.pool.destroy();
  }

  ask<One extends Job>(job: One): Promise<Reply<One>> {
    return this.pool.run(job) as Promise<Reply<One>>;
  }
}

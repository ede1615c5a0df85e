import type { Layout, Scanned, Threads } from '@tmtb/io/internal';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { newSlot, scannedIn, type Done, type SlotJob } from './slot.js';

/** A thread takes as long to start as this much text takes to scan, so less never gets one. */
const BYTES_BEFORE_THREADS = 4 << 20;
/** The main thread stores the rows about as fast as two others scan them. */
const MOST_THREADS = 2;

/** Worker threads that scan delimited text while the main thread reads it and stores its fixes. */
export class ReaderThreads implements Threads {
  private threads?: ReaderThread[];
  private bytes = 0;
  private turn = 0;

  constructor(
    private readonly script: URL,
    private readonly cores = availableParallelism(),
  ) {}

  scan(piece: Uint8Array, layout: Layout): Promise<Scanned> | undefined {
    this.bytes += piece.length;
    if (this.bytes < BYTES_BEFORE_THREADS) return undefined;
    const length = Math.min(MOST_THREADS, this.cores - 1);
    this.threads ??= Array.from({ length }, () => new ReaderThread(this.script));
    const ready = this.threads.filter(({ isReady }) => isReady);
    return ready.at(this.turn++ % ready.length)?.scan(piece, layout);
  }
}

class ReaderThread {
  private readonly worker: Worker;
  /** Shared, because the main thread may not look at its messages for as long as it reads. */
  private readonly ready = new Int32Array(new SharedArrayBuffer(4));
  private readonly freeSlots: SharedArrayBuffer[] = [];
  private readonly waiting: { resolve(done: Done): void; reject(error: Error): void }[] = [];

  constructor(script: URL) {
    this.worker = new Worker(script, { workerData: this.ready, execArgv: [] })
      .on('message', (done: Done) => {
        this.waiting.shift()?.resolve(done);
        if (this.waiting.length === 0) this.worker.unref();
      })
      .on('error', (error) => {
        Atomics.store(this.ready, 0, 0);
        for (const job of this.waiting.splice(0)) job.reject(error);
      });
    this.worker.unref();
  }

  get isReady(): boolean {
    return Atomics.load(this.ready, 0) === 1;
  }

  async scan(piece: Uint8Array, layout: Layout): Promise<Scanned> {
    const job: SlotJob = { slot: this.freeSlots.pop() ?? newSlot(), size: piece.length, layout };
    new Uint8Array(job.slot).set(piece);
    this.worker.ref();
    this.worker.postMessage(job);
    const done = await new Promise<Done>((resolve, reject) =>
      this.waiting.push({ resolve, reject }),
    );
    return { ...scannedIn(job, done), release: () => this.freeSlots.push(job.slot) };
  }
}

import type { Layout, Scanned, Threads } from '@tmtb/io/internal';
import { Tinypool } from 'tinypool';
import { spareCores } from './cores.js';
import { newSlot, scannedIn, type Done, type SlotJob } from './slot.js';

/** A thread takes as long to start as this much text takes to scan, so less never gets one. */
const BYTES_BEFORE_THREADS = 4 << 20;
/** The main thread stores the rows about as fast as two others scan them. */
const MOST_THREADS = 2;
/** More than are ever sent ahead, so that no job waits for the busy main thread to pass it on. */
const MOST_JOBS = 1024;

/** Worker threads that scan text, while the main thread reads it and stores its fixes. */
export class ReaderThreads implements Threads {
  private threads?: ReaderThread[];
  private bytes = 0;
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

  private started(): ReaderThread[] {
    if (this.threads) return this.threads;
    const length = Math.min(MOST_THREADS, spareCores(this.cores));
    return (this.threads = Array.from({ length }, () => new ReaderThread(this.script)));
  }
}

/** A pool of one thread, so that each says for itself when it is ready. */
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
    this.pool.run(undefined).catch(() => undefined);
  }

  get canScan(): boolean {
    return Atomics.load(this.ready, 0) === 1;
  }

  async scan(piece: Uint8Array, layout: Layout): Promise<Scanned> {
    const job: SlotJob = { slot: this.freeSlots.pop() ?? newSlot(), size: piece.length, layout };
    new Uint8Array(job.slot).set(piece);
    const done = (await this.pool.run(job)) as Done;
    return { ...scannedIn(job, done), release: () => this.freeSlots.push(job.slot) };
  }
}

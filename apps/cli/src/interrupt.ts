import { Worker } from 'node:worker_threads';
import { spareAddressSpace } from './threads/address-space.js';

/** A search that ends sooner than this starts no thread. */
const PATIENCE_MS = 50;
/** One Ctrl-C arrives again from each npm that passes it on. Signals this close count as one. */
const ECHO_MS = 1000;
const MOST_SIGNALS = 8;
/** The address space that the watcher takes, once V8 is told that it has little code. */
const WATCHER_BYTES = 350 << 20;
const WATCHER_LIMITS = { codeRangeSizeMb: 16 };

/**
 * Waits inside scripts that Ctrl-C breaks off, and then raises the flag. A signal ends the process
 * whenever no such script runs, however briefly. So they are nested, and each signal breaks off
 * only the innermost. The rest stay for the echoes, even while the answer is being written.
 */
const WATCHER = `
  const flag = require('node:worker_threads').workerData;
  let echoesEnd;
  globalThis.watch = (depth) => {
    try {
      if (depth > 0) require('node:vm').runInThisContext('watch(' + (depth - 1) + ')', { breakOnSigint: true });
    } catch {
      echoesEnd ??= Date.now() + ${ECHO_MS};
      Atomics.store(flag, 0, 1);
    }
    if (echoesEnd) Atomics.wait(flag, 0, 1, echoesEnd - Date.now());
    else Atomics.wait(flag, 1, 0);
  };
  watch(${MOST_SIGNALS});`;

/**
 * Tells a running search whether Ctrl-C was pressed. The search never yields, so no handler of the
 * signal could run on its thread; another thread watches instead. A second Ctrl-C ends the process,
 * as does a first one before the watcher has started or after the search.
 */
export async function interruptibly<T>(
  search: (shouldStop: () => boolean) => T | Promise<T>,
): Promise<T> {
  // Whether it was pressed, and whether the search is over.
  const flag = new Int32Array(new SharedArrayBuffer(8));
  let due = Date.now() + PATIENCE_MS;
  try {
    return await search(() => {
      if (Date.now() >= due) {
        due = Infinity;
        startWatcher(flag);
      }
      return Atomics.load(flag, 0) === 1;
    });
  } finally {
    Atomics.store(flag, 1, 1);
    Atomics.notify(flag, 1);
  }
}

function startWatcher(workerData: Int32Array): void {
  if (spareAddressSpace() < WATCHER_BYTES) return;
  const options = { eval: true, workerData, execArgv: [], resourceLimits: WATCHER_LIMITS };
  new Worker(WATCHER, options).unref();
}

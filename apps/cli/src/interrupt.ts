import { Worker } from 'node:worker_threads';

/** A search that ends sooner than this starts no thread. */
const PATIENCE_MS = 250;

/** Waits inside a script that Ctrl-C breaks off, and then raises the flag. */
const WATCHER = `
  const flag = (globalThis.flag = require('node:worker_threads').workerData);
  try {
    require('node:vm').runInThisContext('Atomics.wait(flag, 1, 0)', { breakOnSigint: true });
  } catch {
    Atomics.store(flag, 0, 1);
  }`;

/**
 * Tells a running search whether Ctrl-C was pressed. The search never yields, so no handler of the
 * signal could run on its thread; another thread watches instead. A second Ctrl-C ends the process,
 * as does one after the search.
 */
export async function interruptibly<T>(
  search: (shouldStop: () => boolean) => T | Promise<T>,
): Promise<T> {
  // Whether it was pressed, and whether the watcher may leave.
  const flag = new Int32Array(new SharedArrayBuffer(8));
  let due = Date.now() + PATIENCE_MS;
  try {
    return await search(() => {
      if (Date.now() >= due) {
        due = Infinity;
        new Worker(WATCHER, { eval: true, workerData: flag, execArgv: [] }).unref();
      }
      return Atomics.load(flag, 0) === 1;
    });
  } finally {
    Atomics.store(flag, 1, 1);
    Atomics.notify(flag, 1);
  }
}

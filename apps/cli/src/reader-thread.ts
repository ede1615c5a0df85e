// The entry point of each thread that `ReaderThreads` starts.
import { loadKernel } from '@tmtb/io/internal';
import { parentPort, threadId, workerData } from 'node:worker_threads';
import { scannedIn, type SlotJob } from './threads/slot.js';

const kernel = await loadKernel();
if (kernel) {
  parentPort?.on('message', (job: SlotJob) => {
    const own = kernel.scan(new Uint8Array(job.slot, 0, job.size), job.layout);
    const done = { length: own.length, numbering: `${own.numbering} of thread ${threadId}` };
    const shared = scannedIn(job, done);
    shared.groups.set(own.groups);
    shared.starts.set(own.starts);
    shared.keys?.set(own.keys ?? []);
    shared.coordinates.forEach((values, axis) => values.set(own.coordinates[axis]));
    parentPort?.postMessage(done);
  });
  Atomics.store(workerData as Int32Array, 0, 1);
}

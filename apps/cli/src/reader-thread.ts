// The entry point of each thread that `ReaderThreads` starts.
import { threadId, workerData } from 'node:worker_threads';
import { loadKernel, type Kernel } from '@tmtb/io/internal';
import { scannedIn, type Done, type SlotJob } from './threads/slot.js';

function scan(kernel: Kernel, job: SlotJob): Done {
  const own = kernel.scan(new Uint8Array(job.slot, 0, job.size), job.layout);
  const done = { length: own.length, numbering: `${own.numbering} of thread ${threadId}` };
  const shared = scannedIn(job, done);
  shared.groups.set(own.groups);
  shared.starts.set(own.starts);
  shared.keys?.set(own.keys ?? []);
  shared.coordinates.forEach((values, axis) => values.set(own.coordinates[axis]));
  return done;
}

const kernel = await loadKernel();
// The pool puts its own data first.
const [, ready] = workerData as [unknown, Int32Array];
Atomics.store(ready, 0, kernel ? 1 : 0);

/** The first job has no slot. It only makes the pool import this file, which loads the kernel. */
export default function run(job?: SlotJob): Done | undefined {
  return job && scan(kernel as Kernel, job);
}

// The entry point of each thread that `ReaderThreads` starts.
import { on } from 'node:events';
import { parentPort, threadId, workerData, type MessagePort } from 'node:worker_threads';
import { loadDecoder, loadKernel, type Kernel } from '@tmtb/io/internal';
import type { Job } from './threads/jobs.js';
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

const port = parentPort as MessagePort;
const kernel = await loadKernel();
Atomics.store(workerData as Int32Array, 0, kernel ? 1 : 0);

let decode: Awaited<ReturnType<typeof loadDecoder>> | undefined;
for await (const [job] of on(port, 'message') as AsyncIterable<[Job]>) {
  if ('slot' in job) {
    port.postMessage(scan(kernel as Kernel, job));
  } else {
    decode ??= await loadDecoder();
    const numbers = job.chunk && decode(job.chunk);
    port.postMessage(numbers, numbers && [numbers.buffer as ArrayBuffer]);
  }
}

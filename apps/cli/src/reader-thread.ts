// The entry point of each thread that `ReaderThreads` starts.
import { threadId, workerData } from 'node:worker_threads';
import {
  loadDecoder,
  loadKernel,
  type DecodeNumbers,
  type Kernel,
  type NextSlice,
} from '@tmtb/io/internal';
import type { Job, SliceJob } from './threads/jobs.js';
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

let loading: Promise<DecodeNumbers> | undefined;
const decoder = (): Promise<DecodeNumbers> => (loading ??= loadDecoder());
const begun = new Map<number, NextSlice>();

async function slice({ slot, id, chunk }: SliceJob): Promise<number> {
  if (chunk) begun.set(id, (await decoder())(chunk));
  const numbers = await begun.get(id)?.();
  if (numbers) new Float64Array(slot).set(numbers);
  else begun.delete(id);
  return numbers?.length ?? 0;
}

const kernel = await loadKernel();
// The pool puts its own data first.
const [, ready] = workerData as [unknown, Int32Array];
Atomics.store(ready, 0, kernel ? 1 : 0);

export default async function run(job: Job): Promise<Done | number> {
  // The first job makes the pool import this file, which loads the kernel.
  if (job === 'load the kernel') return 0;
  if (job === 'load the decoder') return decoder().then(() => 0);
  return 'id' in job ? slice(job) : scan(kernel as Kernel, job);
}

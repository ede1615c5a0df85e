// The entry point of each thread that `ScanThreads` starts.
import { loadKernel, type Scanned } from '@tmtb/io/internal';
import { parentPort, threadId, workerData } from 'node:worker_threads';
import type { Job } from './scan-threads.js';

const kernel = await loadKernel();
if (kernel) {
  parentPort?.on('message', ({ piece, layout }: Job) => {
    const { length, coordinates, keys, groups, starts, numbering } = kernel.scan(piece, layout);
    const copy: Scanned = {
      length,
      coordinates: coordinates.map((values) => values.slice()),
      keys: keys?.slice(),
      groups: groups.slice(),
      starts: starts.slice(),
      numbering: `${numbering} of thread ${threadId}`,
    };
    const arrays = [...copy.coordinates, copy.keys, copy.groups, copy.starts];
    parentPort?.postMessage(
      copy,
      arrays.flatMap((array) => (array?.buffer as ArrayBuffer) ?? []),
    );
  });
  Atomics.store(workerData as Int32Array, 0, 1);
}

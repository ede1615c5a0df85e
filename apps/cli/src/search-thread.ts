// The entry point of each thread that `searchThreads` starts.
import type { MessagePort } from 'node:worker_threads';
import type { Order } from '@tmtb/core/internal';
import { loadServer } from 'tmtb/internal';

/** It lasts until the thread is ended. */
export default async function serve(port: MessagePort): Promise<never> {
  const server = await loadServer();
  port.on('message', (order: Order) => {
    const reply = server.answer(order);
    if (reply) port.postMessage(reply);
  });
  return new Promise(() => undefined);
}

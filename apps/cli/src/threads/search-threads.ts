import { MessageChannel, receiveMessageOnPort } from 'node:worker_threads';
import type { Reply, Thread, Threads } from '@tmtb/core/internal';
import { Tinypool } from 'tinypool';
import { spareCores } from './cores.js';

/** A thread takes about as long as this to start and to compile its code. */
const PATIENCE_MS = 500;
/** Of the free memory, the most that threads may take. */
const MEMORY_SHARE = 1 / 2;

/** Threads for a `Crew`. */
export function searchThreads(script: URL): Threads {
  return {
    patienceMs: PATIENCE_MS,
    start(bytesEach) {
      const fitting = Math.floor((MEMORY_SHARE * process.availableMemory()) / bytesEach);
      const length = Math.min(spareCores(), fitting);
      return Array.from({ length }, () => startThread(script)).filter((one) => one !== undefined);
    },
  };
}

/** The pool's own replies need the event loop, to which a search does not return. So a port is read instead. */
function startThread(script: URL): Thread | undefined {
  const ignore = (): void => undefined;
  const { port1: port, port2: far } = new MessageChannel();
  try {
    const pool = new Tinypool({
      filename: script.href,
      minThreads: 1,
      maxThreads: 1,
      execArgv: [],
    });
    // If the thread fails, the crew's own does its work.
    pool.on('error', ignore);
    pool.run(far, { transferList: [far] }).catch(ignore);
    return {
      send: (order) => port.postMessage(order),
      receive: () => receiveMessageOnPort(port)?.message as Reply | undefined,
      end() {
        port.close();
        pool.destroy().catch(ignore);
      },
    };
  } catch {
    // The system has no thread to give.
    return undefined;
  }
}

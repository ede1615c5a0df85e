import { createHash } from 'node:crypto';
import { pathToFileURL } from 'node:url';
import type { Threads } from 'tmtb/scan';
import { program, runNode } from './child.js';
import { COMMAND } from './command.js';
import { peakMegabytes } from './measure.js';

export interface Timed {
  readonly ms: number;
  /** The peak of the whole process, input included. */
  readonly megabytes: number;
  /** A digest of all of the answer. */
  readonly answer: string;
}

/** Runs a trial in a new process on one core, and in another on two. The answers must be the same. */
export function onOneAndTwo<Outcome extends Timed>(
  name: 'scan' | 'locate',
  trial: object,
): [one: Outcome, two: Outcome] {
  const [one, two] = [1, 2].map((cores) => {
    const env = { ...process.env, TMTB_THREADS: String(cores) };
    return JSON.parse(runNode([program(name), JSON.stringify(trial)], env).stdout) as Outcome;
  });
  if (one.answer !== two.answer)
    throw new Error(`Two cores give another answer than one for ${JSON.stringify(trial)}.`);
  return [one, two];
}

/** Times work with the command's threads. */
export async function timeWithThreads<Result>(
  work: (threads: Threads) => Promise<Result>,
): Promise<{ timed: Timed; result: Result }> {
  const url = new URL('threads.js', pathToFileURL(COMMAND));
  const { threads } = (await import(url.href)) as { threads: Threads };
  const start = performance.now();
  const result = await work(threads);
  const [ms, megabytes] = [performance.now() - start, peakMegabytes()];
  const answer = createHash('sha256').update(JSON.stringify(result)).digest('hex');
  return { timed: { ms, megabytes, answer }, result };
}

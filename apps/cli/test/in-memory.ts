import { Readable } from 'node:stream';
import { run } from '../src/run.js';

/** Runs the command in memory. With no `input`, standard input is a terminal. */
export async function tmtb(args: string[], input?: string) {
  const output = { stdout: '', stderr: '' };
  const status = await runInto(args, input, (stream, text) => (output[stream] += text));
  return { status, ...output };
}

/** The same, for a caller that needs the order in which the two streams were written. */
export function runInto(
  args: string[],
  input: string | undefined,
  write: (stream: 'stdout' | 'stderr', text: string) => void,
): Promise<number> {
  const stdin = Object.assign(Readable.from([Buffer.from(input ?? '')]), {
    isTTY: input === undefined,
  });
  return run(args, {
    stdin,
    stdout: { write: (text) => write('stdout', text) },
    stderr: { write: (text) => write('stderr', text) },
  });
}

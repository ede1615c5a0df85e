import { Readable } from 'node:stream';
import { run } from '../src/run.js';

/** Runs the command in memory. With no `input`, standard input is a terminal. */
export async function tmtb(args: string[], input?: string) {
  const output = { stdout: '', stderr: '' };
  const stdin = Object.assign(Readable.from([Buffer.from(input ?? '')]), {
    isTTY: input === undefined,
  });
  const status = await run(args, {
    stdin,
    stdout: { write: (text) => (output.stdout += text) },
    stderr: { write: (text) => (output.stderr += text) },
  });
  return { status, ...output };
}

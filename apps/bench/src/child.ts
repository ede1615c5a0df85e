import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export interface Finished {
  /** From before the process started until it had ended. */
  readonly ms: number;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs Node with these arguments, and throws if it fails. */
export function runNode(args: readonly string[], env = process.env): Finished {
  const start = performance.now();
  const { status, signal, error, stdout, stderr } = spawnSync(process.execPath, args, {
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const ms = performance.now() - start;
  if (status === 0) return { ms, stdout, stderr };
  throw new Error(`node ${args.join(' ')} ended with ${status ?? signal}:\n${stderr}`, {
    cause: error,
  });
}

/** The built form of a file of src/programs. This module is built into a chunk beside that folder. */
export function program(
  name: 'suite' | 'trial' | 'scan' | 'locate' | 'papaparse' | 'duckdb' | 'report-peak',
): string {
  return fileURLToPath(new URL(`programs/${name}.js`, import.meta.url));
}

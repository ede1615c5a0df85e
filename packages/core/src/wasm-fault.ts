import { inputError } from './input-error.js';

/**
 * What to throw when WebAssembly fails to load. V8 reserves 10 GB of address space around each of
 * its memories, however small, so a limit on that is the usual cause. Any other error is kept.
 *
 * @param user What needs it, as the subject of a sentence.
 */
export function wasmFault(user: string, error: unknown): unknown {
  if (!/out of memory|could not allocate memory/i.test(String(error))) return error;
  return inputError(
    'TOO_LARGE',
    `${user} needs WebAssembly, which could not reserve its memory. The usual cause is a limit on address space (ulimit -v). Raise that, or set NODE_OPTIONS=--disable-wasm-trap-handler in the environment, which makes it reserve far less.`,
  );
}

import { readFileSync } from 'node:fs';

/**
 * The bytes that this process may still reserve under `ulimit -v`, or Infinity with no such limit.
 * Ask before starting a thread: if V8 cannot reserve one's memory, it aborts the whole process.
 */
export function spareAddressSpace(): number {
  const limit = numberIn('/proc/self/limits', /^Max address space +(\d+)/m) ?? Infinity;
  return limit - 1024 * (numberIn('/proc/self/status', /^VmSize:\s+(\d+)/m) ?? 0);
}

function numberIn(file: string, pattern: RegExp): number | undefined {
  try {
    const match = pattern.exec(readFileSync(file, 'latin1'));
    return match ? Number(match[1]) : undefined;
  } catch {
    // Only Linux has these files.
    return undefined;
  }
}

// What some tests need and Windows lacks. Each is told of once, where it is missing.
import { spawnSync } from 'node:child_process';

function noticed(isThere: boolean, what: string): boolean {
  if (!isThere) process.stderr.write(`Skipping the tests that need ${what}.\n`);
  return isThere;
}

/** Windows has no such permissions, and lets only some users make symbolic links. */
export const hasUnixFiles = noticed(
  process.platform !== 'win32',
  'symbolic links or Unix permissions',
);

/** A bash on Windows may be that of another system, which cannot see this one's paths. */
export const hasBash = noticed(
  process.platform !== 'win32' && spawnSync('bash', ['-c', ':']).status === 0,
  'bash',
);

export const isLinuxWithBash = noticed(
  process.platform === 'linux' && hasBash,
  "Linux's signals and limits",
);

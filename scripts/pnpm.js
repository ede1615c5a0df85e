// Runs the pinned pnpm through npm, so that Node and npm are all that a machine needs.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));
export const INSTALL = 'install --frozen-lockfile --prod=false';

/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
/** @type {string | undefined} */
let pathWithPnpm;

/**
 * A search path that has the pinned pnpm, or '' if npx cannot get it. npx takes seconds, so it is
 * asked once, and not at all by a script that this pnpm has started.
 * @returns {string}
 */
function findPnpm() {
  const { npm_config_user_agent: agent = '', PATH = '' } = process.env;
  if (agent.startsWith(`${packageManager.replace('@', '/')} `)) return PATH;
  const { status, stdout } = spawnSync(
    `npx --yes --package=${packageManager} -c "node -p process.env.PATH"`,
    { cwd: ROOT, shell: true, encoding: 'utf8' },
  );
  return status === 0 ? stdout.trim() : '';
}

/**
 * @param {string} args
 * @param {import('node:child_process').StdioOptions} stdio
 * @returns {import('node:child_process').SpawnSyncReturns<string>}
 */
export function pnpm(args, stdio) {
  pathWithPnpm ??= findPnpm();
  // Where npx has failed, it runs again to show why.
  const program = pathWithPnpm ? 'pnpm' : `npx --yes ${packageManager}`;
  // Through a shell, since npx is a batch file on Windows. No user's text gets into `args`.
  return spawnSync(`${program} ${args}`, {
    cwd: ROOT,
    env: {
      ...process.env,
      ...(pathWithPnpm && { PATH: pathWithPnpm }),
      TURBO_TELEMETRY_DISABLED: '1',
    },
    shell: true,
    encoding: 'utf8',
    maxBuffer: Infinity,
    stdio,
  });
}

/**
 * Runs a step of the set-up, and shows its output only if it fails.
 * @param {string} title
 * @param {string} args
 * @returns {void}
 */
export function quietly(title, args) {
  process.stderr.write(`${title}\n`);
  const { status, stdout, stderr } = pnpm(args, ['ignore', 'pipe', 'pipe']);
  if (status === 0) return;
  process.stderr.write(`${stdout}${stderr}\n"pnpm ${args}" failed; its output is above.\n`);
  process.exit(1);
}

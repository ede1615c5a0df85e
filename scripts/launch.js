// Behind `npm start`, `npm test`, `npm run bench` and `npm run web`: install, build, then run.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { INSTALL, pnpm, quietly, ROOT } from './pnpm.js';

const SHARED_BY_BUILDS = [
  'pnpm-lock.yaml',
  'tsconfig.base.json',
  'tsconfig.package.json',
  'tsup.base.js',
  'scripts/coasts.js',
  'scripts/embed.js',
  'scripts/from-sources.js',
  'scripts/highs-wasm.js',
  'scripts/licences.js',
];

/** @typedef {{ name: string, program: string, install: string, build: string }} App */

/** @type {App} */
const COMMAND = {
  name: 'command',
  program: 'apps/cli/dist/bin.js',
  install: `${INSTALL} --filter=@tmtb/cli... --filter=.`,
  build: '--filter=@tmtb/cli run build',
};
/** @type {App} */
const BENCHMARK = {
  name: 'benchmark',
  program: 'apps/bench/dist/main.js',
  install: INSTALL,
  build: 'exec turbo run build --filter=!@tmtb/web',
};
const WEB = join(ROOT, 'apps', 'web');

/**
 * A hash of the files in `folder` and below, but for tests, the web page and what tools make.
 * @param {string} folder
 * @param {import('node:crypto').Hash} hash
 * @returns {import('node:crypto').Hash}
 */
function hashSources(folder, hash) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (/^(\.|node_modules$|dist$|test)/.test(entry.name) || path === WEB) continue;
    if (entry.isDirectory()) hashSources(path, hash);
    else hash.update(path).update(readFileSync(path));
  }
  return hash;
}

/**
 * Builds one app. Even with nothing to do, pnpm takes seconds, so it runs only after a change.
 * @param {App} app
 * @returns {void}
 */
function prepare({ name, program, install, build }) {
  const hash = createHash('sha256');
  for (const file of SHARED_BY_BUILDS) hash.update(readFileSync(join(ROOT, file)));
  for (const folder of ['packages', 'apps']) hashSources(join(ROOT, folder), hash);
  const sources = hash.digest('hex');
  const stamp = join(ROOT, 'node_modules', `.built-${name}`);
  const built = [stamp, join(ROOT, program)].every(existsSync);
  if (built && readFileSync(stamp, 'utf8') === sources) return;
  quietly('Installing (once)…', install);
  quietly('Building (once)…', build);
  writeFileSync(stamp, sources);
}

/**
 * Runs an app in the folder where the user typed the command, so that relative paths work. It runs
 * in this very process, so that Ctrl-C, other signals and the exit status are the app's own.
 * @param {App} app
 * @param {string[]} args
 * @returns {Promise<void>}
 */
async function launch(app, args) {
  prepare(app);
  const program = join(ROOT, app.program);
  process.chdir(process.env.INIT_CWD ?? '.');
  process.argv = [process.execPath, program, ...args];
  await import(pathToFileURL(program).href);
}

/** @type {Record<string, (args: string[]) => void | Promise<void>>} */
const TASKS = {
  start: (args) => launch(COMMAND, args.length > 0 ? args : ['--example']),
  bench: (args) => launch(BENCHMARK, args),
  web(args) {
    quietly('Installing…', INSTALL);
    quietly('Building the page…', 'exec turbo run build --filter=@tmtb/web');
    const vite = join(WEB, 'node_modules', 'vite', 'bin', 'vite.js');
    const command = [vite, 'preview', ...args];
    process.exitCode =
      spawnSync(process.execPath, command, { cwd: WEB, stdio: 'inherit' }).status ?? 1;
  },
  test() {
    quietly('Installing…', INSTALL);
    // One task a core: with turbo's usual ten, a long test on a small machine passes for a hang.
    const options = '--concurrency=100% --continue=dependencies-successful';
    process.exitCode = pnpm(`exec turbo run build test ${options}`, 'inherit').status ?? 1;
  },
};

const [task, ...args] = process.argv.slice(2);
await TASKS[task](args);

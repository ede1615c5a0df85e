// Installs the project with npm outside the checkout, as its users would, and runs it.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { examplesIn, runExample } from './examples.js';
import { pack } from './pack.js';
import { PUBLISHED } from './packages.js';
import { ROOT } from './pnpm.js';

/** The point lies 4 above the segment. Projected, so that a lazily loaded part is needed too. */
const TRACKS = 'id,x,y\nlow,499990,5000000\nlow,500010,5000000\nhigh,500000,5000004\n';

/** It compiles only with real types: with `any`, the expected errors are missing. */
const typed = (/** @type {string} */ threads) => `import { solve } from 'tmtb';
import { scanAsync } from 'tmtb/scan';
import { threads } from '${threads}';
const radius: number = solve([[[0, 0]], [[2, 0]]], { method: 'search' }).radius;
// @ts-expect-error
const text: string = solve([[[radius, 0]]]).lowerBound;
await scanAsync([[[0, 0]]], [[[9, 0]]], { reach: 1 }, threads);
// @ts-expect-error
const count: number = threads;
`;

const scratch = mkdtempSync(join(tmpdir(), 'tmtb-install-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/**
 * Makes a project that depends on one package.
 * @param {string} name
 * @param {string} source
 * @param {Record<string, string>} overrides Where to find other packages, if it asks for them.
 * @returns {string} The project's folder.
 */
function install(name, source, overrides = {}) {
  console.log(`Installing ${name}`);
  const folder = join(scratch, name.replace('/', '-'));
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', overrides }));
  add(folder, `${name}@${source}`);
  return folder;
}

/** @type {(folder: string, dependency: string) => void} */
function add(folder, dependency) {
  const args = ['install', '--no-audit', '--no-fund', '--prefer-offline', dependency];
  execFileSync('npm', args, { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
}

/** @type {(folder: string) => void} */
function tryCommand(folder) {
  writeFileSync(join(folder, 'tracks.csv'), TRACKS);
  const args = ['tracks.csv', '--crs', 'EPSG:32633', '--json'];
  const json = execFileSync(join(folder, 'node_modules/.bin/tmtb'), args, { cwd: folder });
  const { radius } = JSON.parse(json.toString());
  assert.ok(Math.abs(radius - 2) < 0.02, `The radius is ${radius}, and should be 2 m.`);
  // This needs the WebAssembly of HiGHS.
  const asked = ['cover', ...args, '--reach', '1m'];
  const cover = execFileSync(join(folder, 'node_modules/.bin/tmtb'), asked, { cwd: folder });
  assert.equal(JSON.parse(cover.toString()).fewest, 2);
}

/** @type {(folder: string, pages: string[]) => void} */
function tryExamples(folder, pages) {
  const examples = pages.flatMap(examplesIn).filter(({ language }) => language === 'js');
  assert.ok(examples.length > 0, `There is no example in ${pages.join(', ')}.`);
  for (const { code } of examples) runExample(code, folder);
}

/** @type {(folder: string, threads: string) => void} */
function tryTypes(folder, threads) {
  writeFileSync(join(folder, 'typed.ts'), typed(threads));
  const args = ['--strict', '--module', 'nodenext', 'typed.ts'];
  execFileSync(join(ROOT, 'node_modules/.bin/tsc'), args, { cwd: folder, stdio: 'inherit' });
  execFileSync(process.execPath, ['typed.js'], { cwd: folder, stdio: 'inherit' });
}

/** @type {Record<string, () => void>} */
const WAYS = {
  tarballs() {
    const tarballs = [...pack()].map(([name, path]) => [name, `file:${path}`]);
    for (const { folder, manifest } of PUBLISHED) {
      const { [manifest.name]: own, '@tmtb/cli': cli, ...others } = Object.fromEntries(tarballs);
      const project = install(manifest.name, own, others);
      const packed = readFileSync(join(project, 'node_modules', manifest.name, 'package.json'));
      assert.doesNotMatch(packed.toString(), /workspace:|catalog:/);
      if (manifest.bin) tryCommand(project);
      else tryExamples(project, [join(folder, 'README.md')]);
      if (manifest.name !== 'tmtb') continue;
      add(project, `@tmtb/cli@${cli}`);
      tryTypes(project, '@tmtb/cli/dist/threads.js');
    }
  },
  /** This installs the last commit, not the working files. */
  git() {
    const project = install('tmtb', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
    tryCommand(project);
    const manual = readdirSync(join(ROOT, 'docs')).filter((name) => name.endsWith('.md'));
    const pages = ['README.md', ...manual.map((name) => `docs/${name}`)];
    tryExamples(
      project,
      pages.map((page) => join(ROOT, page)),
    );
    tryTypes(project, 'tmtb/threads');
  },
};

for (const way of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(WAYS)) WAYS[way]();

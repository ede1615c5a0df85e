// Bundles the built library and command, with all that they import, into the root's dist/.
import { build } from 'esbuild';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, sep } from 'node:path';
import { highsWasm } from './highs-wasm.js';
import { licences } from './licences.js';
import { PUBLISHED } from './packages.js';
import { ROOT } from './pnpm.js';

const { exports } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
await build({
  absWorkingDir: ROOT,
  entryPoints: Object.values(exports)
    .filter((entry) => entry.default.startsWith('./dist/library/'))
    .map((entry) => `packages/tmtb/dist/${basename(entry.default)}`),
  outdir: 'dist/library',
  bundle: true,
  splitting: true,
  format: 'esm',
  logLevel: 'error',
  // HiGHS imports these only where it finds itself in Node.
  external: ['node:*'],
  plugins: [highsWasm, licences],
});

// The command is a bundle already.
cpSync(join(ROOT, 'apps/cli/dist'), join(ROOT, 'dist/command'), { recursive: true });

// The declarations import each other by package name, and here they are neighbouring folders.
for (const { folder, manifest } of PUBLISHED.filter(({ manifest }) => manifest.exports)) {
  const [built, target] = [join(folder, 'dist'), join(ROOT, 'dist/types', basename(manifest.name))];
  const files = readdirSync(built, { encoding: 'utf8', recursive: true });
  for (const file of files.filter((name) => name.endsWith('.d.ts'))) {
    const up = '../'.repeat(file.split(sep).length);
    const text = readFileSync(join(built, file), 'utf8').replace(
      /(from |import\()['"]@tmtb\/(\w+)(?:\/(\w+))?['"]/g,
      (_, start, name, entry = 'index') => `${start}'${up}${name}/${entry}.js'`,
    );
    mkdirSync(dirname(join(target, file)), { recursive: true });
    writeFileSync(join(target, file), text);
  }
}

import { readdirSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { basename, join } from 'node:path';
import { checkPackage, createPackageFromTarballData } from '@arethetypeswrong/core';
import { publint } from 'publint';
import { describe, expect, test } from 'vitest';
import { packBuilt } from '../../../scripts/pack.js';
import { PUBLISHED } from '../../../scripts/packages.js';
import { ROOT } from '../../../scripts/pnpm.js';
import { ts } from '../test/typescript.js';

function packagesImportedIn(folder: string): string[] {
  const names = readdirSync(folder)
    .filter((file) => /\.(js|d\.ts)$/.test(file))
    .flatMap((file) => ts.preProcessFile(readFileSync(join(folder, file), 'utf8')).importedFiles)
    .map(({ fileName }) => fileName)
    .filter((name) => !name.startsWith('.') && !isBuiltin(name))
    .map((name) => name.match(/^(@[^/]+\/)?[^/]+/)[0]);
  return [...new Set(names)].sort();
}

let tarballs: Map<string, string>;

describe.each(PUBLISHED)('$manifest.name', ({ folder, manifest }) => {
  test('has the shape of the others', () => {
    expect(manifest).toMatchObject({
      description: expect.any(String),
      license: 'MIT',
      type: 'module',
      sideEffects: false,
      engines: { node: '>=20.19' },
      files: ['dist'],
    });
    // A library's types are checked by its build, which writes their declarations.
    const scripts = ['build', 'test', ...(manifest.exports ? [] : ['typecheck'])];
    expect(Object.keys(manifest.scripts)).toEqual(scripts);
    expect(readFileSync(join(folder, 'README.md'), 'utf8')).toMatch(`# ${manifest.name}\n`);
    for (const [path, entry] of Object.entries(manifest.exports ?? {})) {
      const file = `./dist/${path === '.' ? 'index' : basename(path)}`;
      expect(entry).toEqual({ types: `${file}.d.ts`, default: `${file}.js` });
    }
  });

  test('depends on exactly what it imports', () => {
    const declared = Object.keys(manifest.dependencies ?? {});
    const runtime = declared.filter((name) => !name.startsWith('@types/'));
    expect(runtime.sort()).toEqual(packagesImportedIn(join(folder, 'dist')));
    for (const name of declared) {
      expect(manifest.dependencies[name]).toMatch(/^(workspace:\*|catalog:)$/);
    }
  });

  test('packed, passes publint and are-the-types-wrong', async () => {
    tarballs ??= packBuilt('node_modules/.tarballs');
    const tarball = new Uint8Array(readFileSync(tarballs.get(manifest.name))).buffer;
    const { messages } = await publint({ pack: { tarball }, strict: true, level: 'warning' });
    expect(messages).toEqual([]);

    const checked = await checkPackage(
      createPackageFromTarballData(new Uint8Array(tarball)),
      manifest.bin && { entrypoints: ['./dist/threads.js'] },
    );
    // The packages are ESM only, so how `require` and Node 10 resolve them does not matter.
    const problems = (checked.types ? checked.problems : []).filter(
      ({ resolutionKind }) => !['node10', 'node16-cjs'].includes(resolutionKind),
    );
    expect(problems).toEqual([]);
    expect(checked.types).toBeTruthy();
  });
});

test('every version in the catalog is exact', () => {
  const [, catalog] = readFileSync(join(ROOT, 'pnpm-workspace.yaml'), 'utf8').split('\ncatalog:\n');
  for (const line of catalog.trim().split('\n')) expect(line).toMatch(/: \d+\.\d+\.\d+(-[\w.]+)?$/);
});

test('installed from git, the root has the version and the entries of tmtb, and the threads', () => {
  const root = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const { manifest } = PUBLISHED.find(({ manifest }) => manifest.name === 'tmtb');
  expect(root.version).toBe(manifest.version);
  expect(Object.keys(root.exports)).toEqual([
    ...Object.keys(manifest.exports).filter((path) => !path.endsWith('internal')),
    './threads',
  ]);
});

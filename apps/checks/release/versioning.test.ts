import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PACKAGES, PUBLISHED } from '../../../scripts/packages.js';
import { ROOT } from '../../../scripts/pnpm.js';

test('a changeset raises every package, and writes the changelogs of its own and the dependants', () => {
  const copy = mkdtempSync(join(tmpdir(), 'tmtb-'));
  onTestFinished(() => rmSync(copy, { recursive: true }));
  const manifests = PACKAGES.map(({ folder }) => relative(ROOT, join(folder, 'package.json')));
  const settings = [
    'package.json',
    'pnpm-workspace.yaml',
    '.changeset/config.json',
    '.changeset/changelog.cjs',
  ];
  for (const file of [...manifests, ...settings]) cpSync(join(ROOT, file), join(copy, file));
  writeFileSync(join(copy, '.changeset/a.md'), "---\n'@tmtb/lptype': patch\n---\n\nMend a tie.\n");

  execFileSync(join(ROOT, 'node_modules/.bin/changeset'), ['version'], { cwd: copy });

  const read = (...path) => readFileSync(join(copy, ...path), 'utf8');
  const versionOf = (file) => JSON.parse(read(file)).version;
  const raised = PACKAGES.filter(({ manifest }, i) => versionOf(manifests[i]) !== manifest.version);
  // That includes the command, whose bundle holds the others.
  expect(raised).toEqual(PUBLISHED);
  expect(read('packages/lptype/CHANGELOG.md')).toContain('\n- Mend a tie.\n');
  const version = versionOf('packages/lptype/package.json');
  expect(read('packages/search/CHANGELOG.md')).toContain(`\n- Uses @tmtb/lptype ${version}`);
});

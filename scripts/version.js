// Turns the changesets into versions and changelogs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALL, quietly, ROOT } from './pnpm.js';

quietly('Installing…', INSTALL);
quietly('Versioning…', 'exec changeset version');

// Installed from git, the root stands in for tmtb.
const { version } = JSON.parse(readFileSync(join(ROOT, 'packages/tmtb/package.json'), 'utf8'));
const root = join(ROOT, 'package.json');
writeFileSync(
  root,
  readFileSync(root, 'utf8').replace(/"version": ".*"/, `"version": "${version}"`),
);
console.log(`tmtb is at ${version}.`);

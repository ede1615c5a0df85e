// Turns the changesets into versions and changelogs.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { INSTALL, quietly, ROOT } from './pnpm.js';

quietly('Installing…', INSTALL);
quietly('Versioning…', 'exec changeset version');

const { version } = JSON.parse(readFileSync(join(ROOT, 'packages/tmtb/package.json'), 'utf8'));
// Installed from git, the root stands in for tmtb.
for (const file of ['package.json', 'CITATION.cff']) {
  const text = readFileSync(join(ROOT, file), 'utf8');
  writeFileSync(join(ROOT, file), text.replace(/(?<=^ *"?version"?: "?)[^"\n]+/m, version));
}
console.log(`tmtb is at ${version}.`);

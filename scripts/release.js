// `npm run release` rehearses a release as far as packing. With `-- --publish` it publishes.
import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pack } from './pack.js';
import { pnpm, ROOT } from './pnpm.js';

for (const path of pack().values()) console.log(relative(ROOT, path));

const pending = readdirSync(join(ROOT, '.changeset')).filter((name) => name.endsWith('.md'));
if (!process.argv.includes('--publish')) {
  console.log('Nothing was published. "npm run release -- --publish" does that.');
} else if (pending.length > 0) {
  console.error('There are changesets left. Run "npm run version-packages" first, and commit.');
  process.exitCode = 1;
} else {
  process.exitCode = pnpm('exec changeset publish', 'inherit').status ?? 1;
}

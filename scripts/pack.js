// Makes the tarballs that a release would publish.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PUBLISHED } from './packages.js';
import { INSTALL, quietly, ROOT } from './pnpm.js';

const TARBALLS = 'dist/tarballs';

/**
 * pnpm turns `workspace:` and `catalog:` into versions as it packs.
 * @returns {Map<string, string>} The path of each package's tarball, by its name.
 */
export function pack() {
  const folder = join(ROOT, TARBALLS);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const filters = PUBLISHED.map(({ manifest }) => `--filter=${manifest.name}`).join(' ');
  quietly('Installing…', INSTALL);
  quietly('Building…', `exec turbo run build ${filters}`);
  quietly('Packing…', `${filters} pack --pack-destination ${TARBALLS}`);
  return new Map(
    PUBLISHED.map(({ manifest: { name, version } }) => [
      name,
      join(folder, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
    ]),
  );
}

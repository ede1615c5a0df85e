// Makes the tarballs that a release would publish.
import { mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { PUBLISHED } from './packages.js';
import { INSTALL, quietly, ROOT } from './pnpm.js';

const FILTERS = PUBLISHED.map(({ manifest }) => `--filter=${manifest.name}`).join(' ');

/** @returns {Map<string, string>} The path of each package's tarball, by its name. */
export function pack() {
  quietly('Installing…', INSTALL);
  quietly('Building…', `exec turbo run build ${FILTERS}`);
  return packBuilt('dist/tarballs');
}

/**
 * pnpm turns `workspace:` and `catalog:` into versions as it packs.
 * @param {string} destination A folder in the checkout, which is emptied first.
 * @returns {Map<string, string>} The path of each package's tarball, by its name.
 */
export function packBuilt(destination) {
  const folder = join(ROOT, destination);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  quietly('Packing…', `${FILTERS} pack --pack-destination ${destination}`);
  return new Map(
    PUBLISHED.map(({ manifest: { name, version } }) => [
      name,
      join(folder, `${name.replace('@', '').replace('/', '-')}-${version}.tgz`),
    ]),
  );
}

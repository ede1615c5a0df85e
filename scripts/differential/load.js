import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const ROOT = fileURLToPath(new URL('../../', import.meta.url));
const PACKAGES = ['core', 'geom', 'lptype', 'search', 'earth'].map((name) => `packages/${name}`);
const SOLVER = `
  export { euclideanSpace } from '@tmtb/geom';
  export { earthSpace } from '@tmtb/earth';
  export { searchFor } from '@tmtb/search/internal';`;
const ORACLES = `
  export * from '@tmtb/oracles';
  export * from '@tmtb/oracles/claims/index';`;
const PRODUCT = `
  export { solve } from '@tmtb/tmtb';
  export { cover } from '@tmtb/tmtb/cover';
  export { scan } from '@tmtb/tmtb/scan';`;

/** @typedef {Record<string, any>} Functions */

export const loadOracles = () => load(ORACLES);

export const loadProduct = () => load(PRODUCT);

/** @param {string} [commit] By default, the working tree. */
export const loadSolver = (commit) => load(SOLVER, commit);

/**
 * Bundles the packages' sources, so that nothing need be built or checked out.
 * @param {string} contents
 * @param {string} [commit]
 * @returns {Promise<Functions>}
 */
async function load(contents, commit) {
  const folder = mkdtempSync(join(tmpdir(), 'tmtb-differential-'));
  try {
    if (commit) {
      const archive = join(folder, 'sources.tar');
      execFileSync('git', ['archive', '-o', archive, commit, 'packages'], { cwd: ROOT });
      execFileSync('tar', ['-xf', archive], { cwd: folder });
    }
    const outfile = join(folder, 'bundle.mjs');
    await build({
      stdin: { contents, resolveDir: ROOT },
      bundle: true,
      format: 'esm',
      outfile,
      tsconfigRaw: {},
      nodePaths: PACKAGES.map((path) => join(ROOT, path, 'node_modules')),
      plugins: [sourcesIn(commit ? folder : ROOT)],
    });
    return await import(pathToFileURL(outfile).href);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/**
 * @param {string} root
 * @returns {import('esbuild').Plugin}
 */
function sourcesIn(root) {
  return {
    name: 'sources-in',
    setup({ onResolve }) {
      onResolve({ filter: /^@tmtb\// }, ({ path }) => {
        const [, name, ...entry] = path.split('/');
        return { path: join(root, 'packages', name, 'src', `${entry.join('/') || 'index'}.ts`) };
      });
      // HiGHS looks for its WebAssembly beside its script, so it stays where it is installed.
      onResolve({ filter: /^highs$/ }, ({ path, importer }) => ({
        path: pathToFileURL(createRequire(importer).resolve(path)).href,
        external: true,
      }));
    },
  };
}

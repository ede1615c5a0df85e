import { build } from 'esbuild';
import { expect, test } from 'vitest';

async function bundleOf(contents: string, external: string[] = []) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    external,
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const used = Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
  const libraries = used.flatMap((path) => path.match(/.*node_modules\/([^/]+)/)?.[1] ?? []);
  return { code: outputFiles[0].text, used, libraries: [...new Set(libraries)].sort() };
}

/** Text that only the readers of files hold. */
const READERS = /gzip|Parquet|<gpx|trkpt|Shapefile/;

test('solve, bundled for a browser, has no reader of files and no drawing', async () => {
  const { code, used, libraries } = await bundleOf("export { solve } from 'tmtb';");
  expect(libraries).toEqual([
    'd3-random',
    'flatbush',
    'flatqueue',
    'geographiclib-geodesic',
    'robust-predicates',
  ]);
  expect(used.filter((path) => /packages\/(draw|scan)\//.test(path))).toEqual([]);
  expect(code).not.toMatch(READERS);
});

test('the readers bundle for a browser too', async () => {
  const { code } = await bundleOf("export { readTracks } from '@tmtb/io';");
  expect(code).toMatch(READERS);
});

test('cover bundles for a browser, and brings HiGHS', async () => {
  const { libraries } = await bundleOf("export { cover } from 'tmtb/cover';", ['node:*']);
  expect(libraries).toContain('highs');
});

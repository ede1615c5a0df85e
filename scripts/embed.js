// An esbuild plugin for @tmtb/draw. Leaflet and the coastlines come from their packages,
// and are built in with their licences.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { packCoasts } from './coasts.js';
import { fromSources } from './from-sources.js';

const { resolve } = createRequire(new URL('../packages/draw/', import.meta.url));
/** @type {(file: string) => string} */
const read = (file) => readFileSync(resolve(file), 'utf8').replaceAll('\r', '');
/** @type {(name: string) => Promise<string>} */
const hashOf = async (name) =>
  `sha256-${createHash('sha256')
    .update(await EMBEDDED[name]())
    .digest('base64')}`;

/**
 * The modules that its src/embedded.d.ts declares. Each exports one string.
 * @type {Record<string, () => string | Promise<string>>}
 */
const EMBEDDED = {
  'embedded:land': () => packCoasts(read('world-atlas/land-50m.json')),
  'embedded:fine-land': () => packCoasts(read('world-atlas/land-10m.json')),
  'embedded:land-licence': () => `world-atlas\n\n${read('world-atlas/LICENSE')}`,
  'embedded:map-styles': () =>
    `/*! Leaflet\n\n${read('leaflet/LICENSE')}*/\n${read('leaflet/dist/leaflet.css')}${read('./src/map/map.css')}`,
  'embedded:report-styles': () => read('./src/report/report.css'),
  'embedded:report-styles-hash': () => hashOf('embedded:report-styles'),
  'embedded:report-script-hash': () => hashOf('embedded:report-script'),
  async 'embedded:report-script'() {
    const { outputFiles } = await build({
      entryPoints: [resolve('./src/report/page.ts')],
      bundle: true,
      minify: true,
      write: false,
      target: 'es2020',
      plugins: [fromSources, embed],
    });
    return outputFiles[0].text;
  },
};

/** @type {import('esbuild').Plugin} */
export const embed = {
  name: 'embed',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^embedded:/ }, ({ path }) => ({ path, namespace: 'embedded' }));
    onLoad({ filter: /./, namespace: 'embedded' }, async ({ path }) => ({
      contents: await EMBEDDED[path](),
      loader: 'text',
    }));
  },
};

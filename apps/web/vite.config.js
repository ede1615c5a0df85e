import { fileURLToPath } from 'node:url';
import { TILE_ORIGIN } from '@tmtb/draw/internal';
import { defineConfig } from 'vite';

/** Nothing may be sent anywhere. Only street tiles may come from outside, and only as images. */
const POLICY = [
  "default-src 'none'",
  // Parquet's Snappy decoder is WebAssembly.
  "script-src 'self' 'wasm-unsafe-eval'",
  "worker-src 'self' blob:",
  // HiGHS fetches its WebAssembly, which the build turns into a data: address. That is no request.
  'connect-src data:',
  "style-src 'self'",
  `img-src 'self' data: ${TILE_ORIGIN}`,
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page rather than in a header, so that it holds on any static host. */
const contentPolicy = {
  name: 'content-policy',
  apply: 'build',
  transformIndexHtml: (html) =>
    html.replace(
      '<title>',
      `<meta http-equiv="Content-Security-Policy" content="${POLICY}" />\n    <title>`,
    ),
};

const page = (name) => fileURLToPath(new URL(`src/${name}.html`, import.meta.url));

export default defineConfig({
  root: 'src',
  base: './',
  appType: 'mpa',
  plugins: [contentPolicy],
  // Only a module can load each reader when it is needed.
  worker: { format: 'es' },
  build: {
    outDir: '../dist',
    emptyOutDir: true,
    assetsInlineLimit: (file) => file.endsWith('.wasm') || undefined,
    reportCompressedSize: false,
    modulePreload: { polyfill: false },
    rolldownOptions: { input: [page('index'), page('playground')] },
  },
});

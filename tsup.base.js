// Not named tsup.config.js: tsup would apply that to every folder below it.
import { readFileSync } from 'node:fs';

const { exports = {} } = JSON.parse(readFileSync('package.json', 'utf8'));

export default {
  entry: Object.keys(exports).map((path) => `src/${path === '.' ? 'index' : path.slice(2)}.ts`),
  format: 'esm',
  target: 'es2023',
  clean: true,
};

import { writeFile } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { embed } from '../../scripts/embed.js';
import { fromSources } from '../../scripts/from-sources.js';
import { highsWasm } from '../../scripts/highs-wasm.js';
import { licences } from '../../scripts/licences.js';
import base from '../../tsup.base.js';

const tinypool = createRequire(import.meta.url).resolve('tinypool/package.json');

/** The library's `Threads`, spelt out since this package depends on no other. */
const THREADS_TYPE = `export declare const threads: {
  readonly patienceMs: number;
  start(bytesEach: number): {
    send(order: unknown): void;
    receive(): { readonly id: number; readonly result: unknown } | undefined;
    end(): void;
  }[];
};
`;

// On a small file, finding and compiling modules takes longer than the work. So the command is
// bundled with all that it imports; readers of other formats stay in chunks that load on demand.
export default {
  ...base,
  entry: {
    bin: 'src/bin.ts',
    threads: 'src/threads.ts',
    'reader-thread': 'src/reader-thread.ts',
    'search-thread': 'src/search-thread.ts',
    // tinypool starts each thread from this path, beside its own code.
    'entry/worker': join(tinypool, '../dist/entry/worker.js'),
  },
  dts: false,
  onSuccess: () => writeFile('dist/threads.d.ts', THREADS_TYPE),
  noExternal: [/./],
  esbuildPlugins: [fromSources, embed, highsWasm, licences],
  // Names and short lines stay, for stack traces.
  minifyWhitespace: true,
  esbuildOptions(options) {
    options.lineLimit = 200;
  },
  // commander is CommonJS, and requires Node's own modules.
  banner: {
    js: "import { createRequire as requireAt } from 'node:module'; const require = requireAt(import.meta.url);",
  },
};

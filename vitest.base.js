/**
 * Vitest turns each use of an imported name into a call of a getter, which slows hot loops. No
 * module here is in a cycle or changes what it exports, so each name can be read once instead.
 */
const bindImports = {
  name: 'bind-imports',
  enforce: 'post',
  transform(code, path) {
    if (!path.includes('/src/')) return undefined;
    const bound = code.replace(
      /^import \{(.*)\} from (".*");$/gm,
      (_, names, from, at) =>
        `import * as module${at} from ${from}; const {${names.replaceAll(' as ', ': ')}} = module${at};`,
    );
    // Lines stay where they were.
    return { code: bound, map: null };
  },
};

export default {
  plugins: [bindImports],
  test: {
    include: ['test/**/*.test.ts'],
    // Only a guard against hanging: no test measures speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Test files share a process, so each module is loaded, and its hot loops compiled, only once.
    isolate: false,
    // Most loops here are hot for under a second, and V8's usual inlining costs more than it gains.
    execArgv: ['--max-inlined-bytecode-size-cumulative=250'],
    // The other packages are built already. Transformed again, their loops would run far slower.
    // Node itself imports the manual's examples too, so that they find packages as a user's would.
    server: { deps: { external: [/\/packages\/\w+\/dist\//, /\/example-\d+\.mjs$/] } },
    reporters: ['default', ['json', { outputFile: 'test-results.json' }]],
  },
};

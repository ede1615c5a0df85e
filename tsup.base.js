// Not named tsup.config.js: tsup would apply that to every folder below it.
export default {
  entry: ['src/index.ts'],
  format: 'esm',
  target: 'es2023',
  clean: true,
  // tsup sets baseUrl for declarations, which TypeScript 6 deprecates.
  dts: { compilerOptions: { ignoreDeprecations: '6.0' } },
};

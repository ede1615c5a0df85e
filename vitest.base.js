export default {
  test: {
    include: ['test/**/*.test.ts'],
    // Only a guard against hanging: no test measures speed.
    testTimeout: 120_000,
    reporters: ['default', ['json', { outputFile: 'test-results.json' }]],
  },
};

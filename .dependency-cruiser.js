// Rules about the whole graph of imports. Those about one file's imports are in eslint.config.js.

/** The stages of @tmtb/io that each stage may import. */
const STAGES = {
  values: [],
  sources: [],
  tracks: ['values'],
  records: ['tracks', 'values'],
  formats: ['sources', 'records', 'tracks', 'values'],
  write: ['values'],
};
/** The two files beside the stages that all of them share. */
const SHARED = ['origin.ts', 'reading.ts'];
const IO = '^packages/io/src/';

export default {
  forbidden: [
    { name: 'no-cycle', severity: 'error', from: {}, to: { circular: true } },
    ...Object.entries(STAGES).map(([stage, uses]) => ({
      name: `${stage}-imports-only-downwards`,
      severity: 'error',
      from: { path: `${IO}${stage}/` },
      to: { path: IO, pathNot: `${IO}(${[stage, ...uses, ...SHARED].join('|')})(/|$)` },
    })),
    {
      name: 'no-other-stage',
      severity: 'error',
      from: {},
      to: { path: `${IO}(?!(${Object.keys(STAGES).join('|')})/)[^/]+/` },
    },
  ],
  options: {
    includeOnly: '^(scripts|(packages|apps)/[^/]+/(src|test|release))/',
    // Imports of types count too.
    tsPreCompilationDeps: true,
  },
};

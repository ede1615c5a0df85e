import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** What each package may import, beside core. Data flows one way: bytes, tracks, ball, report. */
const LAYERS = {
  oracles: [],
  core: [],
  geom: [],
  lptype: ['geom'],
  voronoi: ['geom'],
  approx: ['geom'],
  search: ['geom', 'lptype'],
  visits: ['geom', 'search'],
  cover: ['geom', 'search', 'visits'],
  earth: ['geom'],
  scan: ['geom', 'search'],
  locate: ['geom', 'earth', 'search', 'scan'],
  io: ['geom', 'earth'],
  draw: ['geom', 'earth'],
  tmtb: [
    'geom',
    'lptype',
    'voronoi',
    'approx',
    'search',
    'visits',
    'earth',
    'io',
    'draw',
    'scan',
    'locate',
    'cover',
  ],
};

const THROUGH_ENTRY_POINTS = {
  regex: '^(@tmtb/[^/]+|tmtb)/(src|dist)|^(\\.\\./)+(packages|apps|[^./]+/(src|dist|test))/',
  message: 'Import another package by its name, through an entry point.',
};
const NOT_NODE = {
  regex: '^node:',
  message: 'Packages run in browsers too: keep node: imports in an app or under src/node/.',
};

const restrict = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [THROUGH_ENTRY_POINTS, ...patterns] }] },
});

const onlyFrom = (name, uses) => ({
  regex: `^(tmtb$|@tmtb/(?!(${uses.join('|')})(/|$)))`,
  message: `This part of packages/${name} may import only: ${uses.join(', ') || 'its own files'}.`,
});

const layering = Object.entries(LAYERS).flatMap(([name, below]) => {
  const uses = ['oracles', 'core'].includes(name) ? below : ['core', ...below];
  return [
    restrict([`packages/${name}/test/**`], onlyFrom(name, [...uses, 'oracles'])),
    restrict([`packages/${name}/src/**`], onlyFrom(name, uses), NOT_NODE),
    restrict([`packages/${name}/src/node/**`], onlyFrom(name, uses)),
  ];
});

export default defineConfig(
  { ignores: ['**/dist/'] },
  js.configs.recommended,
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/{test,release}/**/*.ts'], extends: [tseslint.configs.recommended] },
  {
    files: ['**/src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-empty-object-type': [
        'error',
        { allowInterfaces: 'with-single-extends' },
      ],
    },
  },
  {
    // AssemblyScript's integers, of up to 64 bits, all look like `number` to these rules.
    files: ['packages/kernel/src/**'],
    rules: {
      'no-loss-of-precision': 'off',
      '@typescript-eslint/no-unnecessary-type-assertion': 'off',
      '@typescript-eslint/no-unsafe-enum-comparison': 'off',
    },
  },
  restrict(['apps/**']),
  layering,
);

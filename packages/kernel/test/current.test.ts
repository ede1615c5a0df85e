import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compile, TARGET } from '../compile.js';

it('the WebAssembly in @tmtb/io is what this source compiles to', async () => {
  expect(readFileSync(TARGET, 'utf8')).toBe(await compile());
});

// Tries every claim on many more inputs than the tests do, or compares the search with that of an
// earlier commit. CI does not run it.
import { parseArgs } from 'node:util';
import { tryClaims } from './differential/claims.js';
import { compareWithEarlier } from './differential/earlier.js';

const { values } = parseArgs({
  options: {
    against: { type: 'string' },
    claim: { type: 'string' },
    space: { type: 'string' },
    inputs: { type: 'string' },
    first: { type: 'string', default: '1' },
  },
});
const seeds = {
  first: Number(values.first),
  inputs: Number(values.inputs ?? (values.against ? 3000 : 100_000)),
};
if (!Object.values(seeds).every((value) => Number.isInteger(value) && value > 0))
  throw new Error('--first and --inputs take whole numbers above 0.');
const failed = await (values.against
  ? compareWithEarlier(values.against, seeds)
  : tryClaims(values, seeds));
process.exitCode = failed > 0 ? 1 : 0;

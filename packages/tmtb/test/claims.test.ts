import { CLAIMS, tryClaim } from '@tmtb/oracles/claims';
import { describe, expect, test } from 'vitest';
import { cover } from '../src/cover.js';
import { solve } from '../src/index.js';
import { scan } from '../src/scan.js';

/** For each share of a claim. scripts/differential.js tries more, and replays a seed that fails. */
const INPUTS = 8;

describe.each(CLAIMS)('$name', (claim) => {
  test.each(Object.entries(claim.shares))('holds (%s)', async (space, share) => {
    const inputs = INPUTS * share;
    const { failures, proven } = await tryClaim({ solve, cover, scan }, claim, space, { inputs });
    expect(failures).toEqual([]);
    expect(proven).toBeGreaterThanOrEqual(inputs / 2);
  });
});

test('a cover ends even where no search can settle whether a track has an allowed place', async () => {
  const claim = CLAIMS.find(({ name }) => name === 'cover-fewest');
  const tally = await tryClaim({ solve, cover, scan }, claim, 'earth', { first: 1562, inputs: 1 });
  expect(tally).toMatchObject({ ran: 1, proven: 0, failures: [] });
});

import { range } from '@tmtb/oracles';
import fc from 'fast-check';
import { Clock } from '@tmtb/search/internal';
import { expect, test } from 'vitest';
import { branch, dive, loadHighs, type Program } from '../src/programs.js';

const ROWS = 9;
const rows = range(ROWS, (row) => row);
const families = fc.array(fc.subarray(rows, { minLength: 2, maxLength: 3 }), {
  minLength: 9,
  maxLength: 10,
});

/** Infinite if the choice is over the budget. */
function costOf({ columns, budget, minimise }: Program, chosen: number[]): number {
  const spent = {
    sites: chosen.length,
    misses: ROWS - new Set(chosen.flatMap((i) => columns[i])).size,
  };
  return spent.sites > budget.sites || spent.misses > budget.misses ? Infinity : spent[minimise];
}

test.each([
  ['sites', { sites: 5, misses: 0 }],
  ['sites', { sites: 4, misses: 1 }],
  ['misses', { sites: 3, misses: 2 }],
] as const)('the fewest %s within %o are those of every choice', async (minimise, budget) => {
  const [highs, clock] = [await loadHighs(), new Clock({})];
  const costs = fc.sample(families, { seed: 1, numRuns: 12 }).map((columns) => {
    const program = { rows: ROWS, copies: range(ROWS, () => 1), columns, budget, minimise };
    const choices = range(2 ** columns.length, (bits) =>
      [...columns.keys()].filter((i) => (bits >> i) & 1),
    );
    const least = Math.min(...choices.map((chosen) => costOf(program, chosen)));
    const found = [
      dive(highs, program, 0, clock),
      branch(highs, program, clock, { firstWillDo: false }),
    ];
    for (const { chosen, bound } of found)
      expect([chosen ? costOf(program, chosen) : Infinity, bound + 0]).toEqual([least, least]);
    return least;
  });
  expect(new Set(costs).size).toBeGreaterThan(1);
});

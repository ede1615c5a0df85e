import { bruteForceRadius } from '@tmtb/oracles';
import { expect, test } from 'vitest';
import { arches, InputError, solve } from '../src/index.js';

/** The tracks without which the ball is no smaller. Both radii are proven, so this is too. */
function spareTracks(tracks) {
  const { lowerBound, proven } = solve(tracks);
  expect(proven).toBe(true);
  return [...tracks.keys()].filter((i) => solve(tracks.toSpliced(i, 1)).radius > lowerBound - 1e-6);
}

test('the printed form has the ball that brute force finds', () => {
  const { center, radius } = solve(arches(7));
  expect(radius).toBeCloseTo(bruteForceRadius(arches(7)), 10);
  expect(radius).toBeCloseTo(0.722683955438, 11);
  expect(center[0]).toBeCloseTo(8.4620166, 6);
  expect(center[1]).toBeCloseTo(0.2783149, 6);
});

test('the printed form first has a spare track at n = 24', () => {
  for (let n = 5; n <= 23; n++) expect(spareTracks(arches(n))).toEqual([]);
  expect(spareTracks(arches(24))).toContain(22);
  expect(solve(arches(24).toSpliced(22, 1)).radius).toBeCloseTo(0.7404342527, 9);
});

test.each([5, 6, 7, 12, 23, 24, 31, 40])(
  'every track of the repaired form is essential at n = %i',
  (n) => {
    expect(arches(n, { repaired: true })).toHaveLength(n);
    expect(spareTracks(arches(n, { repaired: true }))).toEqual([]);
  },
);

test('the lptype method explains why it cannot solve them', () => {
  expect(() => solve(arches(7), { method: 'lptype' })).toThrow(/Track 1 .*no small basis.*search/);
});

test.each([4, 7.5, NaN])('n = %d is refused', (n) => {
  expect(() => arches(n)).toThrow(InputError);
});

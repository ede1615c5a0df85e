import { convexRadius, forAll } from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { gapAtLeast } from '../src/gap.js';

const point = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 2, maxLength: 2 });
const segment = fc.record({ from: point, to: point });

test('a gap is the diameter of the ball of both segments, unless it is 0', () => {
  forAll(fc.tuple(segment, segment), 200, ([a, b]) => {
    const gap = gapAtLeast(a, b);
    fc.pre(gap !== 0);
    expect(gap / 2).toBeCloseTo(convexRadius([a, b].map(({ from, to }) => [from, to])), 6);
  });
});

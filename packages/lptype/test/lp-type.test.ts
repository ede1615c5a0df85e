import { expect, test } from 'vitest';
import { solveLpType } from '../src/index.js';

/** The shortest interval that holds some numbers, with a count of the work done. */
function intervalOf(values) {
  const problem = {
    tests: 0,
    size: values.length,
    dimension: 2,
    start: (i) => [values[i], values[i]],
    violation: ([low, high], i) => (problem.tests++, Math.max(low - values[i], values[i] - high)),
    extend: ([low, high], i) => [Math.min(low, values[i]), Math.max(high, values[i])],
  };
  return problem;
}

test.each([1, 2, 64, 65, 1000, 300_000])(
  '%i sorted constraints take a few tests each, whatever the seed',
  (size) => {
    const values = Array.from({ length: size }, (_, i) => i);
    for (let seed = 0; seed < 10; seed++) {
      const problem = intervalOf(values);
      expect(solveLpType(problem, { seed })).toEqual({ basis: [0, size - 1], converged: true });
      expect(problem.tests).toBeLessThanOrEqual(5 * size);
    }
  },
);

test('the seed decides the run', () => {
  const values = Array.from({ length: 10_000 }, (_, i) => Math.sin(i));
  const [first, again, other] = [1, 1, 2].map((seed) => {
    const problem = intervalOf(values);
    solveLpType(problem, { seed });
    return problem.tests;
  });
  expect(again).toBe(first);
  expect(other).not.toBe(first);
});

test('a problem that cycles is reported, not run for ever', () => {
  const cycle = {
    size: 2,
    dimension: 1,
    start: (i) => i,
    violation: (b, i) => Number(b !== i),
    extend: (_, i) => i,
  };
  expect(solveLpType(cycle).converged).toBe(false);
});

test('a problem with no constraints is refused', () => {
  expect(() => solveLpType(intervalOf([]))).toThrow(/size is 0/);
});

test('a violation that is no number is refused, not taken for none', () => {
  const violation = (_, constraint) => (constraint === 700 ? NaN : -1);
  const problem = { size: 1000, dimension: 1, start: () => 0, violation, extend: () => 0 };
  expect(() => solveLpType(problem)).toThrow(/constraint 700/);
});

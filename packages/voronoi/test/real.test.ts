import { forAll, uniform } from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Real } from '../src/exact/real.js';

const { of } = Real;
const positive = fc
  .tuple(uniform(1, 2), fc.integer({ min: -40, max: 40 }))
  .map(([m, e]) => m * 2 ** e);

test('identities of square roots and quotients come out as zero, and the least change does not', () => {
  forAll(fc.tuple(positive, positive), 300, ([x, y]) => {
    const sum = of(x).sqrt().plus(of(y).sqrt());
    const same = of(x)
      .plus(of(y))
      .plus(Real.TWO.times(of(x).times(of(y)).sqrt()))
      .over(sum);
    expect(sum.compare(same)).toBe(0);
    expect(sum.key()).toBe(same.key());
    expect(sum.plus(of(2 ** -300)).compare(same)).toBe(1);
    expect(sum.minus(of(2 ** -300)).key()).not.toBe(same.key());
  });
});

test('a determinant that doubles get wrong has the sign that whole numbers give', () => {
  const near = fc.integer({ min: -3, max: 3 }).map((step) => 2 ** 40 + step);
  forAll(fc.tuple(near, near, near, near), 300, ([a, b, c, d]) => {
    const exact = BigInt(a) * BigInt(d) - BigInt(b) * BigInt(c);
    const real = of(a)
      .times(of(d))
      .minus(of(b).times(of(c)));
    expect(real.sign()).toBe(Math.sign(Number(exact)));
    expect(real.rounded()).toBe(Number(exact));
  });
});

test('a tie of short numbers is exact in doubles, and so is the least miss of long ones', () => {
  const tie = of(3)
    .times(of(0.75))
    .minus(of(81).sqrt().over(of(4)));
  expect([tie.value, tie.error]).toEqual([0, 0]);
  const miss = of(1 + 2 ** -52)
    .times(of(1 - 2 ** -52))
    .minus(Real.ONE);
  expect(miss.value).toBe(-(2 ** -104));
});

test('the error bound holds through a chain of operations', () => {
  forAll(fc.tuple(positive, positive, positive), 300, ([x, y, z]) => {
    const root = of(x).over(of(y)).plus(of(z)).sqrt();
    const zero = root.times(root).minus(of(z)).times(of(y)).minus(of(x));
    expect(Math.abs(zero.value)).toBeLessThanOrEqual(zero.error);
    expect(zero.error).toBeLessThan(2 ** -90 * (x + y * z));
  });
});

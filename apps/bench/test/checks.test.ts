import { expect, test } from 'vitest';
import { ruleOutSmaller } from '../src/checks/rule-out.js';
import { verify, verifyOnEarth } from '../src/checks/verify.js';
import { lanes } from '../src/inputs/shapes.js';

// Five lanes, 3 apart: the ball has a radius of 6, and of 4.5 if it may miss one.
const ROAD = lanes(5, 20);
const MIDDLE = [0.8 * 100 - 0.6 * 6, 0.6 * 100 + 0.8 * 6];
const BALL = { center: MIDDLE, radius: 6, lowerBound: 6 };

test('the search by squares accepts the least radius, and refuses one 2% larger', () => {
  expect(() => ruleOutSmaller(ROAD, 6)).not.toThrow();
  expect(() => ruleOutSmaller(ROAD, 6.12)).toThrow(/will do/);
  const skipping = { skip: 1, avoid: [MIDDLE], apart: 30 };
  expect(() => ruleOutSmaller(ROAD, 4.5, skipping)).not.toThrow();
  expect(() => ruleOutSmaller(ROAD, 4.59, skipping)).toThrow(/will do/);
});

test('a ball must be as measured, proven, and apart from earlier sites', () => {
  expect(() => verify(ROAD, BALL)).not.toThrow();
  expect(() => verify(ROAD, { ...BALL, radius: 5.999 })).toThrow(/a scan needs/);
  expect(() => verify(ROAD, { ...BALL, lowerBound: 5.999 })).toThrow(/does not prove/);
  expect(() => verify(ROAD, BALL, { skip: 0, avoid: [MIDDLE], apart: 1 })).toThrow(/apart/);
  expect(() => verifyOnEarth(6, { radius: 6.02, proven: true })).toThrow(/in the plane/);
});

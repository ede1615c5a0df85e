import { distanceToTrack, forAll, uniform } from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { euclideanSpace, radiusAt, toTrackSet } from '../src/index.js';

/** One track of several parts, long enough for a deep tree, with long stretches of standing still. */
function walks(dimension) {
  const point = (axis) => fc.array(axis, { minLength: dimension, maxLength: dimension });
  const moves = fc.tuple(point(fc.integer({ min: -3, max: 3 })), fc.constantFrom(1, 1, 1, 1, 40));
  const part = fc.array(moves, { minLength: 1, maxLength: 40, size: 'max' }).map((steps) => {
    let at = steps[0][0].map((value) => 10 * value);
    return steps.flatMap(([step, repeats]) => {
      at = at.map((value, axis) => value + step[axis]);
      return Array(repeats).fill(at);
    });
  });
  const centers = fc.array(point(uniform(-40, 40)), { minLength: 5, maxLength: 5 });
  return fc.record({ parts: fc.array(part, { minLength: 1, maxLength: 4 }), centers });
}

function spaceOf(parts) {
  const fixes = parts.flat();
  const breaks = parts.map((_, i) => parts.slice(0, i).flat().length);
  const offsets = [0, fixes.length];
  return euclideanSpace(
    toTrackSet({ coords: fixes.flat(), dimension: fixes[0].length, offsets, breaks }),
  );
}

const distanceToParts = (point, parts) =>
  Math.min(...parts.map((part) => distanceToTrack(point, part)));

test.each([1, 2, 3])('the index agrees with a scan of every segment in %i-D', (dimension) => {
  forAll(walks(dimension), 100, ({ parts, centers }) => {
    const space = spaceOf(parts);
    for (const center of centers) {
      const chart = space.chartAt(center);
      const expected = distanceToParts(center, parts);
      const early = chart.distanceTo(0, 15);
      expect(early).toBeGreaterThan(expected - 1e-12);
      expect(early).toBeLessThan(Math.max(15, expected) + 1e-12);
      expect(chart.distanceTo(0)).toBeCloseTo(expected, 12);
      expect(chart.approach(chart.nearestSegment(0)).distance).toBeCloseTo(expected, 12);
      const farthest = Math.max(...parts.flat().map((fix) => distanceToTrack(center, [fix])));
      expect(chart.spreadOf(0)).toBeGreaterThan(farthest - 1e-12);
    }
  });
});

test('the pieces of the nearby segments give the true distance throughout their reach', () => {
  const offsets = fc.tuple(uniform(-0.7, 0.7), uniform(-0.7, 0.7));
  forAll(fc.tuple(walks(2), uniform(0, 4), offsets), 200, ([{ parts, centers }, reach, share]) => {
    const chart = spaceOf(parts).chartAt(centers[0]);
    const segments = chart.segmentsWithin(0, chart.distanceTo(0) + 2 * reach);
    const pieces = segments.map((segment) => chart.flatten(segment, reach));
    const offset = share.map((value) => value * reach);
    expect(
      distanceToParts(
        offset,
        pieces.map(({ from, to }) => [from, to]),
      ),
    ).toBeCloseTo(distanceToParts(chart.pointAt(offset), parts), 11);
  });
});

test('a query gives up beyond its limit, and a repeated fix does not count', () => {
  const chart = spaceOf([
    [
      [0, 0],
      [1, 0],
      [1, 0],
      [1, 0],
      [2, 0],
    ],
  ]).chartAt([2, 1]);
  expect(chart.segmentsWithin(0, 9, 2)).toEqual([3, 0]);
  expect(chart.segmentsWithin(0, 9, 1)).toBeUndefined();
});

test.each([NaN, 1e200])('a center at %d leaves later answers right', (y) => {
  const space = euclideanSpace(
    toTrackSet([
      [
        [0, 0],
        [10, 0],
      ],
      [[5, 4]],
    ]),
  );
  radiusAt(space, [5, y]);
  expect(radiusAt(space, [5, 1])).toBe(3);
});

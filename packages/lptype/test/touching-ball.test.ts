import {
  convexRadius,
  distanceToTrack,
  forAll,
  gridTracks,
  radiusAt,
  range,
  scatteredTracks,
  toleranceFor,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { basisOf, enclosingBall, extendBasis, touchingBall } from '../src/internal.js';

const apart = (a, b) => distanceToTrack(a, [b]);

/** Most run one way and overlap, so that many centres are best. */
function parallelSegments({ tracks, dimension }) {
  const vector = (min, max) =>
    fc.array(fc.integer({ min, max }), { minLength: dimension, maxLength: dimension });
  const one = fc.tuple(vector(0, 3), fc.constantFrom(0, 3, 4, 5, 6));
  return fc
    .tuple(vector(-1, 1), fc.array(one, { minLength: 1, maxLength: tracks }))
    .map(([way, list]) =>
      list.map(([middle, half]) =>
        [-half, half].map((step) => middle.map((value, axis) => value + step * way[axis])),
      ),
    );
}

function inputs(dimension, tracks = 12, fixes = 2) {
  const shape = { tracks, fixes, dimension };
  return fc.oneof(
    scatteredTracks(shape),
    gridTracks(shape),
    ...(fixes > 1 ? [parallelSegments(shape)] : []),
  );
}

function expectExact(tracks, expected) {
  const ball = touchingBall(tracks);
  const tolerance = toleranceFor(expected, tracks);
  expect(ball.proven).toBe(true);
  expect(Math.abs(ball.radius - expected)).toBeLessThanOrEqual(tolerance);
  expect(Math.abs(radiusAt(ball.center, tracks) - ball.radius)).toBeLessThanOrEqual(
    tolerance / 100,
  );
  expect(ball.lowerBound).toBeLessThanOrEqual(expected + tolerance / 100);
  expect(ball.basis.length).toBeLessThanOrEqual(ball.center.length + 1);
  const ofBasis = touchingBall(ball.basis.map((i) => tracks[i]));
  expect(Math.abs(ofBasis.radius - expected)).toBeLessThanOrEqual(tolerance);
}

test.each([
  [1, 100],
  [2, 500],
  [3, 25],
])('the ellipsoid method agrees in %i-D', (dimension, runs) => {
  forAll(inputs(dimension, 8), runs, (tracks) => expectExact(tracks, convexRadius(tracks)));
});

test.each([
  [6, 2],
  [15, 1],
])('a planar problem keeps its radius when turned into %i-D', (dimension, fixes) => {
  const normals = fc.array(uniform(0.1, 1), { minLength: dimension, maxLength: dimension });
  const frames = fc.constantFrom([1, 0], [1e-9, 0], [1e9, 0], [1, 5e6]);
  forAll(fc.tuple(inputs(2, 12, fixes), normals, frames), 100, ([flat, normal, [scale, shift]]) => {
    const reflect = ([x, y]) => {
      const twice = (2 * (x * normal[0] + y * normal[1])) / Math.hypot(...normal) ** 2;
      return normal.map((value, axis) => shift + scale * (([x, y][axis] ?? 0) - twice * value));
    };
    expectExact(
      flat.map((track) => track.map(reflect)),
      scale * convexRadius(flat),
    );
  });
});

describe('degenerate inputs', () => {
  const axes = (dimension) =>
    range(dimension, (i) => range(dimension, (axis) => Number(axis === i)));

  test('the corners of a simplex in 15-D', () => {
    expectExact(
      axes(15).map((corner) => [corner]),
      Math.sqrt(14 / 15),
    );
  });

  test('the corners of a cube in 12-D, each twice', () => {
    expectExact(
      range(2 ** 13, (i) => [range(12, (axis) => (i >> axis) & 1)]),
      Math.sqrt(3),
    );
  });

  test('segments that leave a simplex in 6-D', () => {
    const outwards = axes(6).map((corner) => [corner, corner.map((value) => 3 * value - 1 / 3)]);
    expectExact(outwards, Math.sqrt(5 / 6));
  });

  test('thousands of tangents of one circle, in order', () => {
    const tangent = (angle) =>
      [1, -1].map((side) => [
        Math.cos(angle) - side * Math.sin(angle),
        Math.sin(angle) + side * Math.cos(angle),
      ]);
    expectExact(
      range(5000, (i) => tangent((2 * Math.PI * i) / 5000)),
      1,
    );
  });

  test('thousands of segments through one point in 4-D', () => {
    expectExact(
      range(3000, (i) =>
        [1, -0.5].map((t) => range(4, (axis) => 2 + t * Math.sin(i * (axis + 1)))),
      ),
      0,
    );
  });

  test('sorted points on a line', () => {
    expectExact(
      range(50_001, (i) => [[3 * i, 4 * i]]),
      125_000,
    );
  });
});

test.each([
  [
    [
      [
        [0, 0],
        [10, 0],
      ],
      [
        [14, 2],
        [3, 2],
      ],
    ],
    [3, 1],
  ],
  [
    [
      [
        [0, 9],
        [0, 0],
      ],
      [
        [2, 4],
        [2, 7],
      ],
    ],
    [1, 4],
  ],
  [
    [
      [
        [5, 5],
        [1, 7],
      ],
    ],
    [1, 7],
  ],
  [
    [
      [
        [0, 0],
        [10, 0],
      ],
      [
        [0, 2],
        [10, 2],
      ],
      [[6, 1]],
    ],
    [5, 1],
  ],
  [
    [
      [
        [0, 3, 0],
        [9, 3, 0],
      ],
      [
        [2, -3, 0],
        [8, -3, 0],
      ],
      [
        [1, 0, 9],
        [7, 0, 9],
      ],
    ],
    [2, 0, 4],
  ],
])('of many best centres, %j takes the lexicographically least', (tracks, center) => {
  expect(apart(touchingBall(tracks).center, center)).toBeLessThan(1e-9);
});

describe.each([2, 3, 5])('in %i-D', (dimension) => {
  // Where a segment touches without pushing, the radius fixes the centre only to its square root.
  const SAME_CENTER = 1e-4;
  const same = (a, b) =>
    Math.abs(a.radius - b.radius) < 1e-7 && apart(a.center, b.center) < SAME_CENTER;

  test('the centre does not depend on the order of the input, and the basis alone gives it', () => {
    forAll(inputs(dimension), 150, (tracks) => {
      const ball = touchingBall(tracks);
      expect(same(ball, touchingBall(tracks.map((track) => track.toReversed()).reverse()))).toBe(
        true,
      );
      expect(same(ball, touchingBall(ball.basis.map((i) => tracks[i])))).toBe(true);
    });
  });

  test('nor does it between lanes that are parallel only to a few decimals', () => {
    const vector = fc.array(uniform(-1, 1), { minLength: dimension, maxLength: dimension });
    const lane = fc.tuple(vector, uniform(-90, -50), uniform(50, 90));
    const lanes = fc.array(lane, { minLength: 3, maxLength: 60, size: 'max' });
    forAll(
      fc.tuple(vector, lanes, fc.integer({ min: 3, max: 9 })),
      150,
      ([way, lanes, decimals]) => {
        const tracks = lanes.map(([side, ...ends]) =>
          ends.map((along) =>
            side.map((value, axis) =>
              Number((5e6 + 3 * value + along * way[axis]).toFixed(decimals)),
            ),
          ),
        );
        const turned = [...tracks.slice(1), tracks[0].toReversed()];
        expect(apart(touchingBall(tracks).center, touchingBall(turned).center)).toBeLessThan(
          SAME_CENTER,
        );
      },
    );
  });

  test('a bound that is enough, and so is found early, still holds', () => {
    forAll(fc.tuple(inputs(dimension), uniform(0, 1.1)), 150, ([tracks, share]) => {
      const { radius } = touchingBall(tracks);
      const [first, ...rest] = tracks.map((track) => ({ from: track[0], to: track.at(-1) }));
      const basis = rest.reduce(
        (basis, next) => extendBasis(basis, next, share * radius),
        basisOf(first),
      );
      expect(basis.lowerBound).toBeLessThanOrEqual(radius + toleranceFor(radius, tracks) / 100);
    });
  });

  test('monotonicity: another input never lowers the radius, nor the centre at an equal radius', () => {
    forAll(
      inputs(dimension).filter((tracks) => tracks.length > 1),
      150,
      (tracks) => {
        const [fewer, more] = [touchingBall(tracks.slice(1)), touchingBall(tracks)];
        expect(more.radius).toBeGreaterThan(fewer.radius - toleranceFor(fewer.radius, tracks));
        fc.pre(more.radius <= fewer.radius + 1e-10);
        const moves = more.center.map((value, axis) => value - fewer.center[axis]);
        expect(moves.find((move) => Math.abs(move) > SAME_CENTER) ?? 0).toBeGreaterThanOrEqual(0);
      },
    );
  });

  test('locality: sets with one optimum are changed by the same inputs', () => {
    forAll(
      inputs(dimension).filter((tracks) => tracks.length > 1),
      150,
      ([extra, ...set]) => {
        const ball = touchingBall(set);
        const subset = set.filter((_, i) => ball.basis.includes(i));
        const changes = (tracks) => !same(ball, touchingBall([...tracks, extra]));
        expect(changes(subset)).toBe(changes(set));
      },
    );
  });
});

test('points can be given as a list or packed', () => {
  const expected = { center: [3, 4], radius: 5, lowerBound: 5, proven: true, basis: [0, 2] };
  expect(
    enclosingBall([
      [0, 0],
      [3, 3],
      [6, 8],
    ]),
  ).toEqual(expected);
  expect(enclosingBall({ coords: [0, 0, 3, 3, 6, 8], dimension: 2 })).toEqual(expected);
  expect(() => enclosingBall([])).toThrow(/no tracks/);
});

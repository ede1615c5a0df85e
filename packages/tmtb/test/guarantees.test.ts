import {
  forAll,
  gridTracks,
  radiusAt,
  scatteredTracks,
  toleranceFor,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { solve } from '../src/index.js';

/** Every track turns straight back, turns nearly back, or stands still, at each of its fixes. */
const withSharpTurns = (tracks) =>
  tracks.map((track, i) =>
    track.flatMap((fix, k) => {
      const before = track[k - 1] ?? fix;
      return [fix, [before, before.map((value) => value + 0.01), fix][(i + k) % 3]];
    }),
  );

test.each(['approx', 'constant'])(
  '%s keeps its guarantee on long tracks and on shuttles',
  (method) => {
    const shuttle = (y) => Array.from({ length: 40 }, (_, i) => [1000 * (i % 2), y]);
    const shuttles = fc.constantFrom(0, 1).map((y) => [
      [
        [0, 0],
        [1000, 0],
      ],
      shuttle(y),
    ]);
    const shape = { tracks: 4, fixes: 60 };
    forAll(fc.oneof(shuttles, scatteredTracks(shape), gridTracks(shape)), 30, (tracks) => {
      const best = solve(tracks).radius;
      const { radius, lowerBound } = solve(tracks, { method, epsilon: 0.2, rho: 1e-6 });
      expect(radius).toBeLessThanOrEqual(
        (method === 'approx' ? 1.2 : 4) * Math.max(best, 1e-6) + 1e-9,
      );
      expect(lowerBound).toBeLessThanOrEqual(best + 1e-9);
    });
  },
);

test('on the Earth, the guarantee holds beside a long geodesic', () => {
  const tracks = [
    [
      [0, 45],
      [10, 45],
    ],
    [
      [3, 52],
      [3, 45.104],
    ],
  ];
  const best = solve(tracks, { geographic: true }).radius;
  const { radius, lowerBound } = solve(tracks, {
    geographic: true,
    method: 'approx',
    epsilon: 0.05,
  });
  expect(radius).toBeLessThan(1.05 * best);
  expect(lowerBound).toBeGreaterThan(radius / 1.05);
  expect(lowerBound).toBeLessThan(best);
});

describe.each([
  [1, 0.05, 60],
  [2, 0.01, 150],
  [3, 0.3, 40],
  [4, 0.5, 4],
])('in %i-D', (dimension, finest, runs) => {
  const shape = { tracks: 6, fixes: 3, dimension };
  const plain = fc.oneof(scatteredTracks(shape), gridTracks(shape));
  const frames = fc.constantFrom([1, 0], [1e-9, 0], [1e9, 0], [1, 5e6]);
  const inputs = fc.tuple(
    fc.oneof(plain, plain.map(withSharpTurns)),
    frames,
    uniform(finest, 0.5),
    uniform(-7, 1),
  );

  /** Runs a method against the exact solver. `promise` gives its largest radius and least bound. */
  const check = (method, promise) =>
    forAll(inputs, runs, ([given, [scale, shift], epsilon, exponent]) => {
      const tracks = given.map((track) =>
        track.map((fix) => fix.map((value) => shift + scale * value)),
      );
      const options = { method, epsilon, rho: scale * 10 ** exponent, cell: scale * 200 * epsilon };
      const best = solve(tracks).radius;
      const ball = solve(tracks, options);
      const [most, least] = promise(best, ball.radius, options);
      const slack = toleranceFor(best, tracks);
      expect(Math.abs(radiusAt(ball.center, tracks) - ball.radius)).toBeLessThanOrEqual(slack);
      expect(ball.radius).toBeLessThanOrEqual(most + slack);
      expect(ball.lowerBound).toBeLessThanOrEqual(best + slack);
      expect(ball.lowerBound).toBeGreaterThanOrEqual(least - slack);
    });

  test('constant is within 4 max(r*, rho), and proves a quarter of its radius', () => {
    check('constant', (best, radius, { rho }) => [
      4 * Math.max(best, rho),
      radius > 2 * rho ? radius / 4 : 0,
    ]);
  });

  test('approx is within (1 + epsilon) max(r*, rho), and proves as much', () => {
    check('approx', (best, radius, { epsilon, rho }) => [
      (1 + epsilon) * Math.max(best, rho),
      radius > 2 * rho ? radius / (1 + epsilon) : 0,
    ]);
  });

  test("grid is within half a cell's diagonal, and proves as much", () => {
    const halfDiagonal = (cell) => (cell * Math.sqrt(dimension)) / 2;
    check('grid', (best, radius, { cell }) => [
      best + halfDiagonal(cell),
      radius - halfDiagonal(cell),
    ]);
  });
});

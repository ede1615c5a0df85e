import { InputError } from '@tmtb/core/internal';
import { distanceToTrack, forAll, radiusAt, scatteredTracks, uniform } from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  approximateBall,
  constantFactorBall,
  estimateRad,
  gridBall,
  segmentsOf,
} from '../src/index.js';

const LANES = [
  [
    [0, 0],
    [10, 0],
  ],
  [
    [3, 2],
    [14, 2],
    [15, 3],
  ],
];
const CROSSING = [
  [
    [-1, -1],
    [2, 2],
  ],
  [
    [-1, 1],
    [3, -3],
  ],
  [
    [0, -1],
    [0, 5],
  ],
];

test('Algorithm 1 comes within gamma of the best centre on any candidates', () => {
  const inputs = fc.tuple(
    scatteredTracks({ tracks: 5, fixes: 4 }),
    scatteredTracks({ tracks: 1, fixes: 4 }),
    uniform(1.01, 3),
  );
  forAll(inputs, 100, ([tracks, [path], gamma]) => {
    const candidates = segmentsOf([path], 0);
    const { center, radius } = estimateRad(tracks, candidates, { gamma, rho: 1e-6, tau: 300 });
    const samples = candidates.flatMap(({ from, to }) =>
      Array.from({ length: 201 }, (_, i) =>
        from.map((value, axis) => value + (i / 200) * (to[axis] - value)),
      ),
    );
    expect(distanceToTrack(center, path)).toBeCloseTo(0, 10);
    expect(radius).toBeCloseTo(radiusAt(center, tracks), 10);
    expect(radius).toBeLessThanOrEqual(
      gamma * Math.max(1e-6, Math.min(...samples.map((point) => radiusAt(point, tracks)))),
    );
  });
});

test('it returns nothing if no candidate is within the first radius', () => {
  expect(estimateRad(LANES, [{ from: [0, 9], to: [9, 9] }], { gamma: 2, tau: 5 })).toBeUndefined();
});

test.each([1e-9, 1, 1e9])(
  'with no rho given, tracks that cross end at a radius in scale with %d',
  (scale) => {
    const tracks = CROSSING.map((track) => track.map((fix) => fix.map((value) => scale * value)));
    for (const method of [constantFactorBall, approximateBall]) {
      const { radius, lowerBound } = method(tracks);
      expect(radius).toBeLessThan(2e-5 * scale);
      expect(lowerBound).toBe(0);
    }
  },
);

test('a rho far above the optimum is all that is promised, and a tiny one still ends', () => {
  expect(approximateBall(LANES, { rho: 100 }).radius).toBeLessThanOrEqual(105);
  expect(approximateBall(LANES, { epsilon: 1e-4, rho: 1e-300 }).radius).toBeLessThanOrEqual(1.0001);
  expect(approximateBall(CROSSING, { rho: 1e-300 })).toMatchObject({ lowerBound: 0, proven: true });
});

test('Algorithm 2 follows the track with the fewest fixes, and refines its rough ball', () => {
  const tracks = LANES.toReversed();
  expect(constantFactorBall(tracks).radius).toBeCloseTo(2, 12);
  const { radius, sausage } = approximateBall(tracks, { epsilon: 0.001 });
  expect(sausage).toEqual({ track: 1, tau: expect.closeTo(2, 12) });
  expect(radius).toBeLessThanOrEqual(1.001);
});

test('a single point needs no options', () => {
  for (const method of [constantFactorBall, approximateBall, gridBall]) {
    expect(method([[[3, 4]]])).toMatchObject({ center: [3, 4], radius: 0, proven: true });
  }
});

test.each([
  [() => approximateBall(LANES, { epsilon: 0 }), /`epsilon` is 0; .*above 0 and at most 0.5/],
  [() => approximateBall(LANES, { epsilon: 0.6 }), /`epsilon` is 0.6/],
  [() => approximateBall(LANES, { epsilon: NaN }), /`epsilon` is NaN/],
  [() => approximateBall(LANES, { rho: 0 }), /`rho` is 0; .*above 0/],
  [() => constantFactorBall(LANES, { rho: -1 }), /`rho` is -1/],
  [() => approximateBall([[[0]], [[1]]], { epsilon: 1e-17 }), /steps.*larger epsilon/],
  [() => segmentsOf(LANES, 5), /no track 5/],
  [
    () => estimateRad(LANES, [{ from: [0, NaN], to: [1, 1] }], { gamma: 2 }),
    /2 finite coordinates/,
  ],
  [() => gridBall(LANES, { cell: 0 }), /`cell` is 0/],
  [() => estimateRad(LANES, [], { gamma: 1 }), /`gamma` is 1; .*above 1/],
  [() => estimateRad(LANES, [], { gamma: 1 + 1e-12 }), /[\d,]{15,} steps/],
  [() => approximateBall(LANES, { epsilon: 1e-8 }), /1,500,000,001 ghost trajectories/],
  [
    () => approximateBall([[Array(9).fill(0)]], { epsilon: 0.5 }),
    /ghost trajectories in 9 dimensions/,
  ],
  [() => gridBall(LANES, { cell: 2 ** -14 }), /12,079,595,520 grid points.*larger cell/],
])('a request out of range is refused: %#', (request, cause) => {
  expect(request).toThrow(InputError);
  expect(request).toThrow(cause);
});

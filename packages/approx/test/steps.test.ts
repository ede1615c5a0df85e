import {
  distanceToTrack,
  forAll,
  gridTracks,
  radiusAt,
  range,
  scatteredTracks,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { estimateDiameter, feasibleSet, ghostsOf, sausageOf, segmentsOf } from '../src/index.js';

const along = ({ from, to }, t) => from.map((value, axis) => value + t * (to[axis] - value));
const inputs = (shape) => fc.oneof(scatteredTracks(shape), gridTracks(shape));

test.each([1, 2, 3])(
  'in %i-D, the feasible set is the points within tau of every track',
  (dimension) => {
    let partial = 0;
    forAll(
      fc.tuple(inputs({ tracks: 4, fixes: 40, dimension }), uniform(0, 1)),
      200,
      ([[first, ...rest], share]) => {
        const tracks = rest.length > 0 ? rest : [first.slice(-3)];
        const segment = { from: first[0], to: first[1] ?? first[0] };
        const tau = 1e-3 + 1.01 * radiusAt(along(segment, share), tracks);
        const intervals = feasibleSet(tracks, segment, tau);
        expect(intervals.flat()).toEqual(intervals.flat().sort((a, b) => a - b));
        if (intervals.flat().some((t) => t > 0 && t < 1)) partial++;
        const wrong = range(41, (i) => i / 40).filter((t) => {
          const excess = radiusAt(along(segment, t), tracks) - tau;
          return (
            Math.abs(excess) > 1e-9 &&
            intervals.some(([from, to]) => from <= t && t <= to) !== excess < 0
          );
        });
        expect(wrong).toEqual([]);
        for (const end of intervals.flat().filter((t) => t > 0 && t < 1)) {
          expect(radiusAt(along(segment, end), tracks)).toBeCloseTo(tau, 9);
        }
      },
    );
    expect(partial).toBeGreaterThan(10);
  },
);

test('a single feasible point counts', () => {
  expect(feasibleSet([[[0, 0]], [[8, 0]]], { from: [0, 3], to: [8, 3] }, 5)).toEqual([[0.5, 0.5]]);
});

test('the diameter estimate is between half the diameter and all of it', () => {
  forAll(inputs({ tracks: 5, fixes: 5, dimension: 3 }), 100, (tracks) => {
    const fixes = tracks.flat();
    const diameter = Math.max(
      ...fixes.map((fix) =>
        radiusAt(
          fix,
          fixes.map((other) => [other]),
        ),
      ),
    );
    expect(estimateDiameter(tracks)).toBeLessThanOrEqual(diameter + 1e-12);
    expect(2 * estimateDiameter(tracks)).toBeGreaterThanOrEqual(diameter - 1e-12);
  });
});

test('the segments of a track skip its breaks and keep its lone fixes', () => {
  const tracks = { dimension: 1, coords: [9, 0, 1, 2, 3, 4], offsets: [0, 1, 6], breaks: [3, 4] };
  expect(segmentsOf(tracks, 1).map(({ from, to }) => [...from, ...to])).toEqual([
    [0, 1],
    [2, 2],
    [3, 4],
  ]);
});

describe('ghosts', () => {
  const SHARP = [
    [
      [0, 0],
      [10, 0],
      [0, 0],
    ],
    [
      [0, 0],
      [10, 0],
      [0, 0.01],
      [10, 0.02],
    ],
    [
      [3, 3],
      [3, 3],
      [3, 3],
    ],
    [
      [0, 0],
      [0.1, 0],
      [0.1, 0.1],
      [0, 0.1],
    ],
  ];

  test.each([
    [1, 0.1, 30],
    [2, 0.05, 150],
    [3, 0.4, 30],
    [4, 0.5, 3],
  ])(
    'cover the sausage in %i-D, around U-turns, hairpins and standstills too',
    (dimension, epsilon, runs) => {
      const lifted = SHARP.map((track) =>
        track.map((fix) => range(dimension, (axis) => fix[axis] ?? 1)),
      );
      const tracks = fc.oneof(
        fc.constantFrom(...lifted),
        inputs({ tracks: 1, fixes: 3, dimension }).map(([track]) => track),
      );
      const direction = fc.array(uniform(-1, 1), { minLength: dimension, maxLength: dimension });
      const probes = fc.array(
        fc.tuple(fc.nat(), fc.constantFrom(0, 0.4, 1), direction, fc.constantFrom(1, 0.9, 0.3)),
        { minLength: 12 },
      );
      forAll(fc.tuple(tracks, uniform(0.1, 20), probes), runs, ([track, tau, probes]) => {
        const segments = segmentsOf([track], 0);
        const pieces = [...ghostsOf(segments, tau, epsilon)]
          .flat()
          .map(({ from, to }) => [from, to]);
        for (const [which, t, way, depth] of probes) {
          const foot = along(segments[which % segments.length], t);
          const point = foot.map(
            (value, axis) => value + (depth * tau * way[axis]) / Math.hypot(...way),
          );
          const isNear = (piece) => distanceToTrack(point, piece) <= (epsilon * tau) / 12 + 1e-12;
          expect(pieces.some(isNear)).toBe(true);
        }
      });
    },
  );

  test('stay near a U-turn, where mitred ones would run off', () => {
    const ends = [...ghostsOf(segmentsOf([SHARP[0]], 0), 1, 0.5)]
      .flat()
      .flatMap(({ from, to }) => [from, to]);
    expect(Math.max(...ends.map((end) => distanceToTrack(end, SHARP[0])))).toBeCloseTo(
      Math.SQRT2,
      12,
    );
  });

  test.each([2, 3])('in %i-D grow as 1 / epsilon to the power d - 1', (dimension) => {
    const segments = segmentsOf([[range(dimension, () => 0)]], 0);
    const [coarse, fine] = [0.4, 0.2].map((epsilon) => [...ghostsOf(segments, 1, epsilon)].length);
    expect(Math.log2(fine / coarse)).toBeCloseTo(dimension - 1, 0);
  });
});

test("the sausage's outline is tau from its segment all round", () => {
  const track = [
    [1, 1],
    [4, 5],
  ];
  const [ring] = sausageOf(segmentsOf([track], 0), 2);
  for (const point of ring) expect(distanceToTrack(point, track)).toBeCloseTo(2, 12);
  const area = ring
    .slice(1)
    .reduce((sum, [x, y], i) => sum + (ring[i][0] * y - x * ring[i][1]) / 2, 0);
  expect(area).toBeCloseTo(5 * 4 + Math.PI * 4, 1);
});

test('a sausage of radius zero, as around tracks that cross, is the track itself', () => {
  const segments = segmentsOf(
    [
      [
        [0, 0],
        [2, 0],
      ],
    ],
    0,
  );
  const ends = [...ghostsOf(segments, 0, 0.5)].flat().flatMap(({ from, to }) => [from, to]);
  expect(new Set([...ends, ...sausageOf(segments, 0).flat()].map(String))).toEqual(
    new Set(['0,0', '2,0']),
  );
});

test('the diameter is refused for a coordinate that is no number', () => {
  expect(() =>
    estimateDiameter([
      [
        [0, 0],
        [NaN, 1],
      ],
    ]),
  ).toThrow(/finite/);
});

import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import {
  distanceToTrack,
  forAll,
  gridTracks,
  isAllowed,
  range,
  sampledRadius,
  scatteredTracks,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { searchFor } from '../src/internal.js';

const RUNS = 120;

/** Every search here is small, so one that needs many boxes has lost its way. */
const run = (tracks, request) =>
  searchFor(euclideanSpace(toTrackSet(tracks)), { mostWork: 4_000_000, ...request }).ball;
// prettier-ignore
const rectangle = (west, south, east, north) => [[west, south], [east, south], [east, north], [west, north]];

describe.each([
  ['scattered', scatteredTracks, uniform(-100, 100), uniform(10, 120), 100],
  [
    'on a whole-number grid',
    gridTracks,
    fc.integer({ min: -1, max: 6 }),
    fc.integer({ min: 1, max: 4 }),
    5,
  ],
])('tracks and areas %s', (_, tracksOf, coordinate, length, size) => {
  const point = fc.tuple(coordinate, coordinate);
  const box = fc
    .tuple(point, length, length)
    .map(([[x, y], w, h]) => rectangle(x - w, y - h, x + w, y));
  const ring = fc.oneof(box, fc.array(point, { minLength: 3, maxLength: 6 }));
  const polygons = fc.array(fc.array(ring, { minLength: 1, maxLength: 2 }), { maxLength: 2 });
  const requests = fc.record({
    avoidBalls: fc.array(fc.record({ center: point, radius: length }), { maxLength: 3 }),
    avoidPolygons: polygons,
    withinPolygons: polygons,
    skip: fc.nat(2),
  });

  test('the centre is allowed, proven, and beaten by no sample', () => {
    let onBoundary = 0;
    forAll(fc.tuple(tracksOf({ tracks: 7, fixes: 3 }), requests), RUNS, ([tracks, wanted]) => {
      const request = { ...wanted, skip: Math.min(wanted.skip, tracks.length - 1) };
      const radiusAt = (center) =>
        tracks.map((track) => distanceToTrack(center, track)).sort((a, b) => b - a)[request.skip];
      const sampled = sampledRadius(radiusAt, request, size);
      const ball = run(tracks, request);
      if (!ball) expect(sampled).toBe(Infinity);
      fc.pre(ball !== undefined);
      expect(ball.proven).toBe(true);
      expect(isAllowed(request, ball.center, 1e-12 * size)).toBe(true);
      expect(Math.abs(ball.radius - radiusAt(ball.center))).toBeLessThanOrEqual(1e-13 * size);
      expect(ball.lowerBound).toBeLessThanOrEqual(sampled + 1e-13 * size);
      expect(ball.radius - ball.lowerBound).toBeLessThanOrEqual(1e-6 * ball.radius + 1e-10 * size);
      if (ball.constrained) onBoundary++;
    });
    expect(onBoundary).toBeGreaterThan(RUNS / 5);
  });
});

// prettier-ignore
const road = [[[0, 0], [1000, 0]], [[0, 2], [1000, 2]]];

test('a coast that runs beside a road is proven', () => {
  const ball = run(road, { withinPolygons: [[rectangle(-50, 7, 2000, 90)]] });
  expect(ball).toMatchObject({ proven: true, constrained: true });
  expect(ball.radius).toBeCloseTo(7, 9);
});

test('a circle about a lone fix, equally good all round, is proven', () => {
  const ball = run([[[3, 4]]], { avoidBalls: [{ center: [3, 4], radius: 5 }] });
  expect(ball.proven).toBe(true);
  expect(ball.radius).toBeCloseTo(5, 9);
});

test('the seam between two avoided polygons is no place', () => {
  // prettier-ignore
  const halves = [[[[-9, -9], [3, -9], [-2, 9], [-9, 9]]], [[[3, -9], [9, -9], [9, 9], [0.5, 9], [-2, 9], [0.5, 0]]]];
  const ball = run([[[0.5, 0]]], { avoidPolygons: halves });
  expect(ball.proven).toBe(true);
  expect(ball.radius).toBeCloseTo(8.5, 9);
});

test('a hole in an avoided polygon is a place', () => {
  const ball = run([[[0, 0]]], {
    avoidPolygons: [[rectangle(-9, -9, 9, 9), rectangle(3, 4, 5, 6)]],
  });
  expect(ball.radius).toBeCloseTo(5, 5);
});

test('there is no ball where nothing is allowed', () => {
  const square = [rectangle(0, 0, 9, 9)];
  expect(run(road, { withinPolygons: [square], avoidPolygons: [square] })).toBeUndefined();
  expect(
    run(road, { withinPolygons: [square], avoidBalls: [{ center: [4, 4], radius: 8 }] }),
  ).toBeUndefined();
});

test('a best centre that merely touches a boundary is not constrained', () => {
  const ball = run([[[0, 0]], [[2, 0]]], { avoidBalls: [{ center: [1, 3], radius: 3 }] });
  expect(ball).toMatchObject({ proven: true, constrained: false });
});

test('a ball is avoided in three dimensions', () => {
  const ball = run([[[0, 0, 1]], [[0, 0, 3]]], { avoidBalls: [{ center: [0, 0, 0], radius: 6 }] });
  expect(ball.proven).toBe(true);
  expect(ball.radius).toBeCloseTo(5, 5);
});

test('a spike of no width is no place', () => {
  // prettier-ignore
  const spiked = [[-1, -1], [1, -1], [1, 0], [0, 0], [0.25, 2], [0.5, 4], [0, 0], [-1, 0]];
  const ball = run([[[0.5, 3]]], { withinPolygons: [[spiked]] });
  expect(ball.proven).toBe(true);
  expect(ball.radius).toBeCloseTo(3, 5);
});

test.each([
  ['that share their corners but for rounding', 0, 40],
  ['laid like bricks', 0.5, 10],
])('parcels %s are avoided as one area', (_, shift, side) => {
  const parcels = range(side * side, (i) => {
    const [x, y] = [
      0.1 * ((i % side) + shift * (Math.floor(i / side) % 2)),
      0.1 * Math.floor(i / side),
    ];
    return [rectangle(x, y, x + 0.1, y + 0.1)];
  });
  const fix = [0.05 * side, 0.04 * side];
  const ball = run([[fix]], { avoidPolygons: parcels, mostWork: 100_000 });
  expect(ball.proven).toBe(true);
  expect(ball.radius).toBeCloseTo(fix[1], 5);
});

test('a circle that touches an edge leaves no way between them', () => {
  const avoidBalls = [
    { center: [3, 3], radius: 2 },
    { center: [1, 3], radius: 2 },
  ];
  const ball = run([[[3, 5]]], {
    avoidBalls,
    withinPolygons: [[rectangle(1, 0, 3, 3)]],
    mostWork: 100_000,
  });
  expect(ball.proven).toBe(true);
  expect(ball.radius).toBeCloseTo(Math.hypot(1, 2 + Math.sqrt(3)), 5);
});

import {
  bruteForceRadius,
  forAll,
  metresBetween,
  metresToTrack,
  pointFrom,
  scatteredTracks,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explain, solve } from '../src/index.js';
import { layAt } from './simulate.js';

const toleranceFor = (radius) => 0.01 + 1e-6 * radius;
const metresNeeded = (center, tracks) =>
  Math.max(...tracks.map((track) => metresToTrack(center, track)));
const places = fc.oneof(
  fc.tuple(uniform(-180, 180), uniform(-90, 90)),
  fc.constantFrom([180, 20], [0, 90], [33, -89.9999]),
);

function expectRadius(tracks, expected) {
  const ball = solve(tracks, { geographic: true });
  expect(ball.proven).toBe(true);
  expect(Math.abs(ball.radius - expected)).toBeLessThan(toleranceFor(expected));
  expect(ball.radius).toBeCloseTo(metresNeeded(ball.center, tracks), 3);
  expect(Math.abs(ball.center[0])).toBeLessThanOrEqual(180);
  return ball;
}

test('two points need half the geodesic between them', () => {
  forAll(fc.tuple(places, places), 40, ([a, b]) => {
    expectRadius([[a], [b]], metresBetween(a, b) / 2);
  });
});

test('over a few kilometres, anywhere, the answer is that of the plane', () => {
  forAll(fc.tuple(places, scatteredTracks({ tracks: 5, fixes: 3 })), 40, ([origin, flat]) => {
    const metres = flat.map((track) => track.map(([x, y]) => [20 * x, 20 * y]));
    const lay = layAt(origin);
    expectRadius(
      metres.map((track) => track.map(lay)),
      bruteForceRadius(metres),
    );
  });
});

test('a ball planted inside a ring of long tangents is recovered, at any size', () => {
  forAll(fc.tuple(places, uniform(0, 6.5)), 30, ([center, exponent]) => {
    const radius = 10 ** exponent;
    const tracks = [0, 100, 170, 280].map((azimuth) => {
      // A geodesic from the rim to a point at a right angle, found by its distance alone.
      const rim = pointFrom(center, azimuth, radius);
      let [inward, outward] = [0, 360];
      const after = (heading) => metresBetween(center, pointFrom(rim, heading, radius / 100));
      for (let pass = 0; pass < 6; pass++) {
        const step = (outward - inward) / 20;
        const headings = Array.from({ length: 21 }, (_, i) => inward + i * step);
        const best = headings.reduce((a, b) => (after(b) < after(a) ? b : a));
        [inward, outward] = [best - step, best + step];
      }
      return [90, -90].map((turn) => pointFrom(rim, (inward + outward) / 2 + turn, radius));
    });
    const ball = expectRadius(tracks, radius);
    expect(metresBetween(ball.center, center)).toBeLessThan(10 * toleranceFor(radius));
  });
});

test('for tracks all over the globe, no sampled centre beats the lower bound', () => {
  const track = fc.array(places, { minLength: 1, maxLength: 3 });
  const samples = fc.array(places, { minLength: 4, maxLength: 4 });
  forAll(
    fc.tuple(fc.array(track, { minLength: 2, maxLength: 6 }), samples),
    20,
    ([tracks, far]) => {
      const ball = solve(tracks, { geographic: true });
      expect(ball.proven).toBe(true);
      expect(ball.radius).toBeCloseTo(metresNeeded(ball.center, tracks), 1);
      const near = [0, 90, 180, 270].map((azimuth) => pointFrom(ball.center, azimuth, 5000));
      for (const center of [...near, ...far]) {
        expect(metresNeeded(center, tracks)).toBeGreaterThan(ball.lowerBound - 1e-3);
      }
    },
  );
});

test('the two poles are touched from the equator', () => {
  const ball = expectRadius([[[0, 90]], [[0, -90]]], metresBetween([0, 0], [0, 90]));
  expect(ball.center[1]).toBeCloseTo(0, 3);
});

test('a track that ends at a pole touches the points on its way', () => {
  // prettier-ignore
  expectRadius([[[90, 80], [-90, 90]], [[90, 85]]], 0);
});

test('a ball may be larger than a hemisphere', () => {
  const corners = [
    [0, 0],
    [90, 0],
    [180, 0],
    [-90, 0],
    [0, 90],
    [0, -90],
  ];
  const { radius, proven } = solve(
    corners.map((corner) => [corner]),
    { geographic: true },
  );
  expect(proven).toBe(true);
  // On a sphere, from the middle of an octant to the corners opposite.
  expect(radius / (6371e3 * Math.acos(-1 / Math.sqrt(3)))).toBeCloseTo(1, 2);
});

test('a segment across the 180th meridian goes the short way, however it is written', () => {
  for (const east of [-179, 181]) {
    const tracks = [
      [
        [179, 0],
        [east, 0],
      ],
      [[180, 1]],
    ];
    expectRadius(tracks, metresBetween([180, 0], [180, 1]) / 2);
    expect(Math.abs(explain(tracks, { geographic: true }).touches[0].point[0])).toBeCloseTo(180, 6);
  }
});

test('GeoJSON is geographic, and the members of a multi-line are not joined', () => {
  const feature = (id, type, coordinates) => ({
    type: 'Feature',
    id,
    geometry: { type, coordinates },
  });
  const { radius, unit, touches } = explain({
    type: 'FeatureCollection',
    features: [
      feature('split', 'MultiLineString', [
        [
          [-3, 0],
          [-2, 0],
        ],
        [
          [1, 0],
          [3, 0],
        ],
      ]),
      feature('across', 'LineString', [
        [0, -1],
        [0, 1],
      ]),
    ],
  });
  expect(radius).toBeCloseTo(metresBetween([0, 0], [0.5, 0]), 2);
  expect(unit).toBe('m');
  expect(touches.map(({ id }) => id)).toEqual(['split', 'across']);
});

test('with heights, segments are straight lines through space', () => {
  const tower = explain(
    [
      [[10, 50, 0]],
      [
        [10, 50, 300],
        [10, 50, 900],
      ],
    ],
    { geographic: true },
  );
  expect(tower.radius).toBeCloseTo(150, 6);
  [10, 50, 150].forEach((value, axis) => expect(tower.center[axis]).toBeCloseTo(value, 6));
  expect(tower.touches[1].point[2]).toBeCloseTo(300, 6);

  // A chord of 20° along the equator passes far beneath the point between its ends.
  const tunnel = solve(
    [
      [
        [-10, 0, 0],
        [10, 0, 0],
        [20, 0, 0],
      ],
      [[0, 0, 0]],
    ],
    { geographic: true },
  );
  expect(2 * tunnel.radius).toBeCloseTo(6378137 * (1 - Math.cos(Math.PI / 18)), 4);
  expect(() => solve([[[0, 0, NaN]]], { geographic: true })).toThrow(/fix 0: coordinate 2 is NaN/);
});

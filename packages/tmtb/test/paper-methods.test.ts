import {
  forAll,
  gridTracks,
  metresToTrack,
  pointFrom,
  scatteredTracks,
  toleranceFor,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { arches, explain, solve, voronoiGeoJson } from '../src/index.js';

const origins = fc.oneof(fc.tuple(uniform(-180, 180), uniform(-70, 70)), fc.constant([180, -17]));

/** Scattered tracks laid on the Earth, `metres` to the unit. */
const onEarth = (metres) =>
  fc
    .tuple(origins, scatteredTracks({ tracks: 4, fixes: 4 }))
    .map(([origin, tracks]) =>
      tracks.map((track) =>
        track.map(([x, y]) =>
          pointFrom(origin, (Math.atan2(x, y) * 180) / Math.PI, metres * Math.hypot(x, y)),
        ),
      ),
    );

function expectAgreement(tracks) {
  const [diagram, search] = ['voronoi', 'search'].map((method) => solve(tracks, { method }));
  expect(diagram).toMatchObject({ method: 'voronoi', proven: true });
  expect(Math.abs(diagram.radius - search.radius)).toBeLessThanOrEqual(
    toleranceFor(search.radius, tracks),
  );
}

test.each([scatteredTracks, gridTracks])(
  'the diagram and the search find the same radius',
  (tracksOf) => {
    forAll(tracksOf({ tracks: 12, fixes: 12 }), 40, expectAgreement);
  },
);

test('they do so on the arches, in both forms', () => {
  for (const repaired of [false, true]) expectAgreement(arches(24, { repaired }));
});

test.each([10, 4000])(
  'on the Earth, at %i m to the unit, its bounds enclose the exact radius',
  (metres) => {
    forAll(onEarth(metres), 25, (tracks) => {
      const exact = solve(tracks, { geographic: true });
      const { radius, lowerBound, proven, warnings } = explain(tracks, {
        geographic: true,
        method: 'voronoi',
      });
      expect(lowerBound).toBeLessThanOrEqual(exact.radius + 1e-6);
      expect(radius).toBeGreaterThanOrEqual(exact.lowerBound - 1e-6);
      expect(warnings.some((warning) => warning.includes('flat map'))).toBe(!proven);
      if (metres === 10) expect(proven).toBe(true);
    });
  },
);

test.each([10, 4000])('so do those of the approximations, at %i m to the unit', (metres) => {
  forAll(onEarth(metres), 15, (tracks) => {
    const exact = solve(tracks, { geographic: true });
    for (const method of ['approx', 'constant', 'grid']) {
      const ball = solve(tracks, {
        geographic: true,
        method,
        epsilon: 0.02,
        rho: 1,
        cell: 5 * metres,
      });
      expect(ball.lowerBound).toBeLessThanOrEqual(exact.radius + 1e-6);
      expect(ball.radius).toBeCloseTo(
        Math.max(...tracks.map((track) => metresToTrack(ball.center, track))),
        3,
      );
    }
  });
});

test('geographic cells tile a box of degrees, and each vertex is as far from its tracks as it says', () => {
  const area = (ring) =>
    ring.slice(1).reduce((sum, [x, y], i) => sum + ((ring[i][0] - x) * (ring[i][1] + y)) / 2, 0);
  forAll(onEarth(100), 15, (tracks) => {
    const { bbox, features } = voronoiGeoJson(tracks, { geographic: true });
    const ofKind = (kind) => features.filter(({ properties }) => properties.kind === kind);
    const covered = ofKind('cell')
      .flatMap(({ geometry }) => geometry.coordinates)
      .reduce((sum, ring) => sum + area(ring), 0);
    expect(covered / ((bbox[2] - bbox[0]) * (bbox[3] - bbox[1]))).toBeCloseTo(1, 5);
    for (const { geometry, properties } of ofKind('vertex').slice(0, 2)) {
      for (const id of properties.tracks) {
        expect(
          Math.abs(metresToTrack(geometry.coordinates, tracks[id]) - properties.radius),
        ).toBeLessThan(0.1);
      }
    }
  });
});

test('a box across the 180th meridian may be written either way', () => {
  const tracks = [
    [[179.9, 0]],
    [
      [-179.9, 0.1],
      [-179.8, 0],
    ],
  ];
  const [wrapped, unwrapped] = [-179, 181].map((east) =>
    voronoiGeoJson(tracks, { geographic: true, bbox: [179, -1, east, 1] }),
  );
  expect(wrapped).toEqual(unwrapped);
  expect(wrapped.bbox[2] - wrapped.bbox[0]).toBe(2);
});

test('what one flat map cannot show is refused', () => {
  const geographic = true;
  expect(() => solve([[[0, 0]], [[30, 0]]], { geographic, method: 'voronoi' })).toThrow(
    /1000 km.*default solver/,
  );
  expect(() =>
    voronoiGeoJson([[[0, 0]], [[1, 0]]], { geographic, bbox: [-80, -80, 80, 80] }),
  ).toThrow(/cannot show/);
  expect(() => voronoiGeoJson([[[0, 89.9]], [[170, 89.9]]], { geographic })).toThrow(/poles/);
});

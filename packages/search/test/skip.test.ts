import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import {
  distanceToTrack,
  forAll,
  gridTracks,
  range,
  scatteredTracks,
  toleranceFor,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { search, searchFor } from '../src/internal.js';

const spaceOf = (tracks) => euclideanSpace(toTrackSet(tracks));

function expectExact(tracks, skip, expected) {
  const ball = search(spaceOf(tracks), { skip });
  const tolerance = toleranceFor(expected, tracks);
  const distances = tracks
    .map((track) => distanceToTrack(ball.center, track))
    .sort((a, b) => b - a);
  expect(ball.proven).toBe(true);
  expect(Math.abs(ball.radius - expected)).toBeLessThanOrEqual(tolerance);
  expect(Math.abs(ball.radius - distances[skip])).toBeLessThanOrEqual(tolerance / 100);
  expect(ball.lowerBound).toBeLessThanOrEqual(expected + tolerance / 100);
}

describe.each([
  ['scattered tracks', scatteredTracks],
  ['tracks on a whole-number grid', gridTracks],
])('%s', (_, tracksOf) => {
  test.each([2, 3])(
    'skipping one more is the best of leaving each out, in %d dimensions',
    (dimension) => {
      forAll(
        fc.tuple(tracksOf({ tracks: 12, fixes: 4, dimension }), fc.nat(4)),
        20,
        ([tracks, skip]) => {
          fc.pre(tracks.length >= skip + 2);
          const radii = tracks.map(
            (_, out) => search(spaceOf(tracks.toSpliced(out, 1)), { skip }).radius,
          );
          expectExact(tracks, skip + 1, Math.min(...radii));
        },
      );
    },
  );
});

test('parallel lanes lose their outermost', () => {
  const lanes = range(30, (lane) => [
    [0, lane],
    [5000, lane],
  ]);
  expectExact(lanes, 9, 10);
});

test('many copies of two roads are proven', () => {
  const roads = range(60, (i) => [
    [0, 4 * (i % 2)],
    [900, 4 * (i % 2)],
  ]);
  expectExact(roads, 20, 2);
});

test('the first tracks may be the ones that are skipped', () => {
  expectExact([[[1e6, 0]], [[-1e6, 5]], [[0, 0]], [[0, 2]], [[0, 1]]], 2, 1);
});

test('skipping every track is refused', () => {
  expect(() => search(spaceOf([[[0, 0]], [[1, 1]]]), { skip: 2 })).toThrow(/from 0 to 1/);
});

test('a ceiling is met only by a smaller ball', () => {
  forAll(scatteredTracks({ tracks: 10, fixes: 3 }), 60, (tracks) => {
    const { radius } = search(spaceOf(tracks));
    fc.pre(radius >= 1e-3);
    expect(searchFor(spaceOf(tracks), { ceiling: 0.999 * radius })).toEqual({ finished: true });
    // With no work allowed, finding no ball must not pass for a proof that there is none.
    expect(searchFor(spaceOf(tracks), { ceiling: 0.999 * radius, mostWork: 0 })).toEqual({
      finished: false,
    });
    expect(searchFor(spaceOf(tracks), { ceiling: 1.001 * radius }).ball.radius).toBeCloseTo(
      radius,
      6,
    );
  });
});

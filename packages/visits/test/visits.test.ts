import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import { bruteForceVisits, forAll, packTimed, range, timedWalks, uniform } from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { StayRadii, Timetable, visitsTo } from '../src/internal.js';

const spaceOf = (tracks) => euclideanSpace(toTrackSet(packTimed(tracks)));

test.each([1, 2, 3, 4])('in %i-D, visits are those of the brute force', (dimension) => {
  const inputs = fc.tuple(timedWalks({ tracks: 3, fixes: 150, dimension }), uniform(1, 120));
  const seen = { withFixes: 0, without: 0 };
  forAll(inputs, 25, ([tracks, radius]) => {
    const center = range(dimension, (axis) => 5 - axis);
    visitsTo(spaceOf(tracks), { center, radius }).forEach((visits, track) => {
      const expected = bruteForceVisits(tracks[track], center, radius);
      expect(visits.map(({ fixes }) => fixes)).toEqual(expected.map(({ fixes }) => fixes));
      visits.forEach(({ enter, leave, fixes }, i) => {
        const error = Math.hypot(
          enter / 1000 - expected[i].enter,
          leave / 1000 - expected[i].leave,
        );
        expect(error).toBeLessThan(1e-5);
        seen[fixes > 0 ? 'withFixes' : 'without']++;
      });
    });
  });
  expect(seen.withFixes).toBeGreaterThan(100);
  expect(seen.without).toBeGreaterThan(0);
});

test('tracks with no times get their counts, and a tangent or a fix on the edge is a visit', () => {
  // prettier-ignore
  const tracks = [[[-5, 0], [5, 0], [0, 0], [0, 0], [0, 9]], [[-5, 1], [5, 1]], [[0, -1]], [[2, 2]]];
  expect(visitsTo(euclideanSpace(toTrackSet(tracks)), { center: [0, 0], radius: 1 })).toEqual([
    [{ fixes: 0 }, { fixes: 2 }],
    [{ fixes: 0 }],
    [{ fixes: 1 }],
    [],
  ]);
});

test('the radius of a stay is the least at which a visit lasts that long', () => {
  let finite = 0;
  forAll(fc.tuple(timedWalks({ tracks: 3, fixes: 300 }), uniform(1, 400)), 30, ([tracks, stay]) => {
    const radii = new StayRadii(new Timetable(spaceOf(tracks), { stay }));
    tracks.forEach((track, i) => {
      const stays = (radius) =>
        bruteForceVisits(track, [3, 4], radius).some(({ enter, leave }) => leave - enter >= stay);
      const radius = radii.focus(i, [0, 0], 1005) ? radii.radiusAbout([3, 4], 1000) : Infinity;
      if (radius === Infinity) return expect(stays(1000)).toBe(false);
      finite++;
      expect([stays(radius * (1 - 1e-9)), stays(radius * (1 + 1e-9))]).toEqual([false, true]);
      expect(radii.radiusAbout([3, 4], 0.99 * radius)).toBe(Infinity);
      // The least ball about the origin that holds the answer.
      expect(radii.focus(i, [0, 0], 5 + 1.01 * radius)).toBe(true);
      const rough = radii.radiusAbout([3, 4], 1.01 * radius, radius / 1000);
      expect(rough / radius - 1).toSatisfy((excess) => excess > -1e-9 && excess <= 1e-3);
    });
  });
  expect(finite).toBeGreaterThan(30);
});

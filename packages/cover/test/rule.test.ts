import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import { distanceToTrack, range } from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { BallIndex } from '../src/ball-index.js';
import { Rule } from '../src/rule.js';

/** Short tracks and places on a grid of whole numbers, so that many places tie. */
const scenes = fc.integer({ min: 1, max: 5 }).chain((dimension) => {
  const vector = (size) =>
    fc.array(fc.integer({ min: -size, max: size }), { minLength: dimension, maxLength: dimension });
  const track = fc
    .tuple(vector(30), fc.array(vector(6), { minLength: 1, maxLength: 3 }))
    .map(([start, steps]) => steps.map((step) => step.map((along, axis) => start[axis] + along)));
  const many = { minLength: 1, maxLength: 60, size: 'max' };
  return fc.tuple(
    fc.array(track, many),
    fc.array(vector(30), many),
    fc.integer({ min: 1, max: 20 }),
  );
});

const forScenes = (check) =>
  fc.assert(
    fc.property(scenes, ([tracks, centers, reach]) => {
      const rule = new Rule(euclideanSpace(toTrackSet(tracks)));
      const distances = tracks.map((track) => centers.map((one) => distanceToTrack(one, track)));
      check({ rule, places: centers.map((center) => rule.placeAt(center)), distances, reach });
    }),
    { seed: 2027, numRuns: 100 },
  );

test('the index loses no pair of a track and a place within reach of it', () => {
  forScenes(({ rule, places, distances, reach }) => {
    const index = new BallIndex(places);
    const tracksNear = places.map((place) => rule.tracksNear(place, reach));
    distances.forEach((own, track) => {
      const serving = range(places.length, (i) => i).filter((site) => own[site] <= reach);
      expect(rule.placesNear(track, index, reach)).toEqual(expect.arrayContaining(serving));
      expect(serving.filter((site) => !tracksNear[site].includes(track))).toEqual([]);
    });
  });
});

test('each track gets its nearest place, and the first of those that coincide', () => {
  forScenes(({ rule, places, distances, reach }) => {
    const tooFar = reach + 1 / Math.PI;
    const [anywhere, nearby] = [Infinity, tooFar].map((limit) =>
      rule.nearestAmong([...places, ...places], limit),
    );
    distances.forEach((own, track) => {
      const least = Math.min(...own);
      const { site, distance } = anywhere(track);
      expect(site).toBeLessThan(places.length);
      expect(own[site]).toBeCloseTo(least, 9);
      expect(distance).toBeCloseTo(least, 9);
      expect(nearby(track).site).toBe(least < tooFar ? site : -1);
    });
  });
});

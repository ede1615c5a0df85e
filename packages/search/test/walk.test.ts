import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import { distanceToTrack, forAll, range, scatteredTracks, uniform } from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Walk } from '../src/walk/walk.js';

/** Long enough to have trees of boxes, with both straight runs and turns. */
const densely = (track) =>
  track.flatMap((a, i) => {
    const b = track[i + 1] ?? a;
    return range(40, (k) => a.map((value, axis) => value + ((b[axis] - value) * k) / 40));
  });

test.each([2, 3, 4])('in %i-D, every box knows its tracks truly', (dimension) => {
  const inputs = fc.tuple(scatteredTracks({ tracks: 6, fixes: 5, dimension }), uniform(0.05, 1));
  let visited = 0;
  forAll(inputs, 15, ([sparse, share]) => {
    const tracks = sparse.map(densely);
    const size = Math.max(...sparse.flat(2).map(Math.abs)) || 1;
    const radius = share * size;
    const skip = tracks.length >> 1;
    // Half of the tracks join while the walk is under way.
    const goal = { tracks: range(skip + 1, (i) => i), skip, cutoff: radius, radius, floor: 0 };
    const walk = new Walk(euclideanSpace(toTrackSet(tracks)), goal);
    const visit = (box) => {
      if (visited++ % 7 === 6 && goal.tracks.length < tracks.length)
        goal.tracks.push(goal.tracks.length);
      if (!walk.update(box)) return;
      const corner = box.center.map(
        (value, axis) => value + box.half[axis] * (-1) ** (visited >> axis),
      );
      const slack = 1e-12 * size;
      for (const { track, near, far } of box.entries.slice(0, box.count)) {
        const distance = distanceToTrack(box.center, sparse[track]);
        expect(far).toBeGreaterThanOrEqual(distance - slack);
        expect(Math.min(near, radius)).toBeLessThanOrEqual(distance + slack);
      }
      const distances = goal.tracks.map((track) => distanceToTrack(corner, sparse[track]));
      for (const track of goal.tracks.filter((track) => box.isMissed(track)))
        expect(distances[track]).toBeGreaterThanOrEqual(radius - slack);
      expect(box.bound).toBeLessThanOrEqual(distances.sort((a, b) => b - a)[skip] + slack);
      if (box.depth < 8) walk.split(box, visit);
    };
    walk.start([{ middle: range(dimension, () => 0), half: range(dimension, () => size) }], visit);
  });
  expect(visited).toBeGreaterThan(500);
});

/** Follows the halves that hold `point` down to a tiny box, and returns the boxes' tracks on the way. */
function entriesTowards(point, space, goal) {
  const walk = new Walk(space, goal);
  const seen = [];
  const visit = (box) => {
    if (point.some((value, axis) => Math.abs(value - box.middle[axis]) > box.half[axis])) return;
    seen.push({
      reach: box.halfDiagonal,
      entries: box.entries.slice(0, box.count).map((e) => ({ ...e })),
    });
    if (box.depth < 40) walk.split(box, visit);
  };
  walk.start([{ middle: [0, 0], half: [16, 16] }], visit);
  return seen;
}

test('a track between the cutoff and the radius is looked at until it prunes the box', () => {
  const zigzag = range(200, (i) => [i / 100 - 1, i % 2]);
  const goal = { tracks: [0], skip: 0, cutoff: 8.9, radius: 20, floor: 0 };
  const point = [0.01, 10.01];
  expect(distanceToTrack(point, zigzag)).toBeGreaterThan(9);
  const seen = entriesTowards(point, euclideanSpace(toTrackSet([zigzag])), goal);
  expect(seen.at(-1).reach).toBeGreaterThan(0.001);
});

test('a track is kept while its shorter line may stand for the longer distance', () => {
  // As with chords on the Earth, a distance may exceed its line: here by up to a quarter.
  const flat = euclideanSpace(toTrackSet([[[-9, 0]], [[10, 0]], [[0, 7]]]));
  const gauge = { ...flat.gauge, shortestChord: (d) => d / 1.25, longestDistance: (l) => 1.25 * l };
  const goal = { tracks: [0, 1, 2], skip: 0, cutoff: 10.005, radius: 11, floor: 0 };
  const { entries } = entriesTowards([-0.01, 0.01], { ...flat, gauge }, goal).at(-1);
  expect(entries.map(({ track }) => track).sort()).toEqual([0, 1]);
});

import { earthSpace } from '@tmtb/earth/internal';
import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import { crowd, distanceToTrack, metresToTrack, placedAt, Random, range } from '@tmtb/oracles';
import { Walk } from '@tmtb/search/internal';
import { expect, test } from 'vitest';

function inPlane(random) {
  const [size, shift] = [random.pick(1, 1e-20, 1e20), random.pick(0, 0, 1e6)];
  const place = (point) => point.map((value) => size * (value + shift));
  const rounding = 1e-15 * size * (1 + shift);
  return { place, spaceOf: euclideanSpace, distanceTo: distanceToTrack, rounding, fixes: 30 };
}

function onEarth(random) {
  const home = [random.pick(8, 180), random.pick(0, 47, -80, 90)];
  const metres = random.pick(100, 3e4, 3e4, 2e6);
  const place = (point) => placedAt(home, metres, point);
  return { place, spaceOf: earthSpace, distanceTo: metresToTrack, rounding: 1e-6, fixes: 4 };
}

test.each([
  ['in the plane', inPlane, 600],
  ['on the Earth', onEarth, 120],
])('%s, no screen closes on a centre that only just has its ball', (_, worldOf, inputs) => {
  let ruledOut = 0;
  for (let seed = 1; seed <= inputs; seed++) {
    const random = new Random(seed);
    const { place, spaceOf, distanceTo, rounding, fixes } = worldOf(random);
    const shape = crowd(random, 12, fixes);
    const [a, b] = range(2, () => random.pick(...random.pick(...shape)));
    const center = place([(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
    const tracks = shape.map((track) => track.map(place));
    const skip = random.pick(0, random.whole(0, tracks.length - 1));
    const distances = tracks.map((track) => distanceTo(center, track)).sort((x, y) => y - x);
    const radius = distances[skip] * (1 + 1e-12) + 8 * rounding;

    const space = spaceOf(toTrackSet(tracks));
    const goal = { tracks: range(tracks.length, (i) => i), skip, cutoff: radius, radius, floor: 0 };
    const walk = new Walk(space, goal);
    const holds = ({ middle, half }) =>
      center.every((value, axis) => Math.abs(value - middle[axis]) <= half[axis] * (1 + 1e-9));
    let deepest = 0;
    const visit = (box) => {
      if (!holds(box)) return;
      deepest = Math.max(deepest, box.depth);
      if (walk.screen(box, Infinity)) {
        const corner = box.center.map((value, axis) => value + box.half[axis]);
        const point = new Float64Array(3);
        space.gauge.embed(corner, point);
        if (!box.screen.admits({ point, halfDiagonal: 0 })) ruledOut++;
        space.gauge.embed(center, point);
        expect(box.screen.admits({ point, halfDiagonal: 0 }), `seed ${seed}`).toBe(true);
      }
      if (box.depth < 24) walk.split(box, visit);
    };
    const chart = space.chartAt(tracks[0][0]);
    walk.start(chart.cover(4 * Math.max(...goal.tracks.map((i) => chart.spreadOf(i)))), visit);
    expect(deepest, `seed ${seed}`).toBe(24);
  }
  expect(ruledOut).toBeGreaterThan(3 * inputs);
});

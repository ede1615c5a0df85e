import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import { Capsules } from '@tmtb/geom/internal';
import { distanceToTrack, Random, range } from '@tmtb/oracles';
import { expect, test } from 'vitest';
import { Distances } from '../src/distances.js';
import { suspectsIn } from '../src/suspects.js';

test('the chords from many points are their distances to the track, up to the limit', () => {
  const [random, limit] = [new Random(1), 40];
  for (let trial = 0; trial < 60; trial++) {
    // From straight and noisy, through winding, to doubling back.
    const [turn, noise] = [[0, 0.3, 3][trial % 3], trial % 2 ? 3 : 0];
    let [x, y, heading] = [0, 0, random.uniform(0, 7)];
    const track = range(random.whole(1, 300), () => {
      heading += random.uniform(-turn, turn);
      [x, y] = [x + 2 * Math.cos(heading), y + 2 * Math.sin(heading)];
      return [x + random.uniform(0, noise), y + random.uniform(0, noise)];
    });
    const { outliner } = euclideanSpace(toTrackSet([track]));
    const [distances, list] = [new Distances(outliner, 1e-9, limit), new Capsules(3)];
    outliner.outline(0, list);
    for (let tile = 0; tile < 3; tile++) {
      const near = track[random.whole(0, track.length - 1)];
      const points = range(20, () => near.map((value) => value + random.uniform(-50, 50)));
      distances.aim(Float64Array.from(points.flatMap((point) => [...point, 0])));
      distances.measure({ list, start: 0, end: list.end });
      const expected = points.map((point) => Math.min(limit, distanceToTrack(point, track)));
      expect([...distances.chords]).toEqual(expected.map((one) => expect.closeTo(one, 7)));
    }
  }
});

test('the suspects are the labellings that ever have the cases needed', () => {
  const random = new Random(2);
  for (let trial = 0; trial < 300; trial++) {
    const [count, share] = [random.whole(0, 200), random.uniform(0.02, 0.4)];
    const isCase = range(32, () => range(count, () => random.uniform() < share));
    const labels = Int32Array.from({ length: count }, (_, track) =>
      isCase.reduce((word, one, bit) => word | (+one[track] << bit), 0),
    );
    const needed = new Int32Array(count + 1).fill(random.whole(1, 6));
    for (let i = 1; i <= count; i++) needed[i] = needed[i - 1] + +(random.uniform() < share);
    const expected = isCase.reduce((word, one, bit) => {
      let cases = 0;
      return word | (+one.some((label, i) => (cases += +label) >= needed[i + 1]) << bit);
    }, 0);
    expect(suspectsIn(labels, Int32Array.from(labels.keys()), count, needed)).toBe(expected);
  }
});

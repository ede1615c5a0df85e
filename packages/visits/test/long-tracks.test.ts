import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import { bruteForceCount, bruteForceVisits, packTimed, Random, range } from '@tmtb/oracles';
import { expect, test } from 'vitest';
import { BoxMemory, searchInTime, Timetable, visitsOfMembers } from '../src/internal.js';

const spaceOf = (tracks) => euclideanSpace(toTrackSet(packTimed(tracks)));

/** A walk that now and then rests, and that breaks off before each of the fixes in `breaks`. */
function walk(random, fixes, breaks = []) {
  let [at, time, rest] = [[0, 0], 0, 0];
  const parts = [];
  for (let fix = 0; fix < fixes; fix++) {
    if (fix === 0 || breaks.includes(fix)) parts.push([]);
    const step = rest-- > 0 ? 0.5 : 10;
    if (rest < 0 && random.oneIn(40)) rest = random.whole(5, 60);
    at = at.map((value) => 0.99 * value + random.uniform(-step, step));
    parts.at(-1).push([...at, (time += random.whole(1, 3))]);
  }
  return parts;
}

test('visits to many balls are those of the brute force, also where blocks and parts end', () => {
  const random = new Random(1);
  const tracks = [[], [511], [512], [512, 513], [511, 512, 1024]].map((breaks) =>
    walk(random, 1025, breaks),
  );
  const balls = [1000, 150, 60, 20, 20, 5].map((radius) => ({
    center: [random.uniform(-40, 40), random.uniform(-40, 40)],
    radius,
  }));
  const found = visitsOfMembers(spaceOf(tracks), balls);
  const expected = balls.map(({ center, radius }) =>
    tracks.map((track) =>
      bruteForceVisits(track, center, radius).map(({ enter, leave, fixes }) => ({
        enter: expect.closeTo(1000 * enter, 2),
        leave: expect.closeTo(1000 * leave, 2),
        fixes,
      })),
    ),
  );
  expect(found).toEqual(expected);
  expect(found.flat(2).length).toBeGreaterThan(100);
});

test('rests leave out most of a track, but no stay in any ball of their radius', () => {
  const random = new Random(2);
  const [stay, radius] = [30, 4];
  const track = walk(random, 1500, [700]);
  const fixes = track.flat();
  const { stretches } = new Timetable(spaceOf([track]), { stay }).upTo(radius);
  const rests = range(stretches.count, (i) => [
    fixes[stretches.firstLeg(i)][2],
    fixes[stretches.lastLeg(i) + 1][2],
  ]);
  const stays = fixes
    .filter((_, fix) => fix % 3 === 0)
    .flatMap(([x, y]) => bruteForceVisits(track, [x + random.uniform(-3, 3), y], radius))
    .filter(({ enter, leave }) => leave - enter >= stay);
  expect(stays.length).toBeGreaterThan(50);
  for (const { enter, leave } of stays)
    expect(rests.some(([from, to]) => from <= enter && leave <= to)).toBe(true);
  expect(stretches.legs).toBeLessThan(0.6 * fixes.length);
});

test.each([{ together: 0 }, { together: 20 }, { stay: 20 }])(
  'a list of sites for %j is the same with a memory of boxes as without',
  (timing) => {
    const random = new Random(3);
    const tracks = range(2, () => walk(random, 300));
    const [timetable, memory] = [new Timetable(spaceOf(tracks), timing), new BoxMemory()];
    let avoidBalls = [];
    for (let site = 0; site < 6; site++) {
      // The last search allows every place again, so what was remembered no longer holds.
      const request = { avoidBalls: site < 5 ? avoidBalls : [], ceiling: 60 };
      const [ball, alone] = [memory, undefined].map(
        (given) => searchInTime(timetable, request, given).ball,
      );
      expect([ball.proven, alone.proven]).toEqual([true, true]);
      expect(ball.lowerBound).toBeLessThanOrEqual(alone.radius);
      expect(alone.lowerBound).toBeLessThanOrEqual(ball.radius);
      expect(bruteForceCount(tracks, ball.center, ball.radius + 1e-5, timing)).toBe(2);
      avoidBalls = [...avoidBalls, { center: ball.center, radius: 15 }];
    }
  },
);

test('two tracks that pass each other are proven with little work', () => {
  // prettier-ignore
  const tracks = [[[[-90, 10, 0], [110, 10, 20]]], [[[90, -10, 0], [-110, -10, 20]]]];
  const timetable = new Timetable(spaceOf(tracks), { together: 0 });
  const { radius, lowerBound, proven } = searchInTime(timetable, { mostWork: 3000 }).ball;
  expect([proven, lowerBound <= 10, radius >= 10]).toEqual([true, true, true]);
});

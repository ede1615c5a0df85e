import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import { bruteForceRadius, distanceToTrack, range, toleranceFor, uniform } from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { greedySiteCount, placeSitesIn } from '../src/internal.js';

const spaceOf = (tracks) => euclideanSpace(toTrackSet(tracks));
const some = (inputs, count) => fc.sample(inputs, { seed: 2025, numRuns: count });
const points = (count) => some(fc.tuple(uniform(-100, 100), uniform(-100, 100)), count);

/** Places sites, and confirms by a plain scan all that the answer says of them. */
async function place(tracks, options) {
  const answer = await placeSitesIn(spaceOf(tracks), options);
  const sites = [...answer.sites, ...answer.existing];
  const listed = [...sites.flatMap((site) => site.tracks), ...answer.unserved];
  expect(listed.sort((a, b) => a - b)).toEqual(range(tracks.length, (i) => i));
  expect(answer.served).toBe(tracks.length - answer.unserved.length);
  expect(answer.sites.length).toBeLessThanOrEqual(options.sites ?? Infinity);
  const slack = toleranceFor(answer.radius, tracks);
  for (const { center, radius, tracks: own } of sites) {
    const scanned = Math.max(0, ...own.map((track) => distanceToTrack(center, tracks[track])));
    expect(Math.abs(radius - scanned)).toBeLessThanOrEqual(slack);
  }
  const isWithinReach = (track) =>
    sites.some(({ center }) => distanceToTrack(center, tracks[track]) < (options.reach ?? 0));
  expect(answer.unserved.filter(isWithinReach)).toEqual([]);
  expect(answer.radius).toBe(Math.max(0, ...sites.map(({ radius }) => radius)));
  expect(answer.radius).toBeLessThanOrEqual((options.reach ?? Infinity) + 2 * slack);
  return answer;
}

test.each([3, 5])(
  'points along a diagonal in %i dimensions are served in pairs',
  async (dimension) => {
    const tracks = [0, 1, 2.5, 4, 7, 7.5].map((x) => [range(dimension, () => x)]);
    const step = Math.sqrt(dimension);
    const [reach, proven] = [0.8 * step, true];
    expect(await place(tracks, { reach })).toMatchObject({ fewest: 3, served: 6, proven });
    expect(await place(tracks, { reach, skip: 2 })).toMatchObject({ fewest: 2, served: 4, proven });
    expect(await place(tracks, { reach, sites: 2 })).toMatchObject({
      atMost: 4,
      served: 4,
      proven,
    });
    for (const [question, least] of [
      [{ sites: 3 }, 0.75 * step],
      [{ sites: 2, skip: 2 }, 0.5 * step],
    ]) {
      const { radius, lowerBound } = await place(tracks, question);
      expect(lowerBound).toBeLessThanOrEqual(least + toleranceFor(least, tracks));
      expect(radius * (1 - 1e-3)).toBeLessThanOrEqual(lowerBound);
    }
  },
);

test('on a line, many tracks agree with a dynamic program', async () => {
  const xs = some(uniform(0, 1000), 100).sort((a, b) => a - b);
  // most[k][i] is how many of the first i points k sites serve.
  const most = [range(101, () => 0)];
  while (most.at(-1)[100] < 100) {
    const row = [0];
    xs.forEach((x, i) => {
      const first = xs.findIndex((other) => other >= x - 60);
      row.push(Math.max(row[i], most.at(-1)[first] + i + 1 - first));
    });
    most.push(row);
  }
  const tracks = xs.map((x) => [[x, 0]]);
  for (const skip of [0, 3]) {
    const fewest = most.findIndex((row) => row[100] >= 100 - skip);
    expect(await place(tracks, { reach: 30, skip })).toMatchObject({ fewest, proven: true });
  }
  for (const sites of [3, 7]) {
    const served = most[sites][100];
    expect(await place(tracks, { reach: 30, sites })).toMatchObject({ served, proven: true });
  }
});

test('triangles that half a site on each side would serve still take two sites each', async () => {
  const corners = (x) => range(3, (i) => [[x + Math.cos(2.0944 * i), Math.sin(2.0944 * i)]]);
  const tracks = range(4, (i) => corners(10 * i)).flat();
  expect(await place(tracks, { reach: 0.9 })).toMatchObject({ fewest: 8, proven: true });
  expect(await place(tracks, { reach: 0.9, sites: 6 })).toMatchObject({ served: 10, proven: true });
  expect(await place(tracks, { reach: 0.9, sites: 4 })).toMatchObject({ served: 8, proven: true });
});

test('each site is the centre of the smallest ball on its tracks', async () => {
  const tracks = range(12, (i) => points(24).slice(2 * i, 2 * i + 1 + (i % 2)));
  const { sites } = await place(tracks, { reach: 35 });
  expect(sites.length).toBeGreaterThan(1);
  for (const { radius, tracks: own } of sites) {
    const least = bruteForceRadius(own.map((track) => tracks[track]));
    expect(Math.abs(radius - least)).toBeLessThanOrEqual(toleranceFor(least, tracks));
  }
});

test('it needs fewer sites than a greedy choice, which takes the crowd in the middle', async () => {
  const tracks = [0, 2, 2, 3, 3, 5].map((x) => [[x, 0]]);
  expect(greedySiteCount(spaceOf(tracks), 1.1)).toBe(3);
  expect((await place(tracks, { reach: 1.1 })).sites).toHaveLength(2);
});

test.each([
  [1, 1],
  [1 - 1e-7, 2],
])('copies of two long parallel routes, at a reach of %d, need %i', async (reach, fewest) => {
  const route = (y) => range(2, (i) => [50 * i, y]);
  const tracks = range(12, (i) => route(2 * (i % 2)));
  expect(await place(tracks, { reach })).toMatchObject({ fewest, proven: true });
});

test('sites keep to the allowed places, and a track that none can serve is set apart', async () => {
  const tracks = [[[-3, 0]], [[3, 0]], [[50, 0]]];
  const avoidBalls = [
    { center: [0, 0], radius: 2.9 },
    { center: [50, 0], radius: 10 },
  ];
  const one = await place(tracks, { reach: 4.2, avoidBalls });
  expect(one).toMatchObject({ fewest: 1, proven: true, unreachable: [2], unserved: [2] });
  expect(one.radius).toBeCloseTo(Math.hypot(3, 2.9), 5);
  expect(await place(tracks, { reach: 4.1, avoidBalls })).toMatchObject({
    fewest: 2,
    proven: true,
  });
});

test('stopped at any moment, it returns a true answer and a true bound', async () => {
  const tracks = points(30).map((point) => [point]);
  for (const question of [{ reach: 30 }, { reach: 30, sites: 3 }, { sites: 3 }]) {
    const best = await place(tracks, question);
    for (const patience of [0, 20, 160]) {
      let asked = 0;
      const early = await place(tracks, { ...question, shouldStop: () => asked++ >= patience });
      if (patience === 0) expect(early.proven).toBe(false);
      if (!question.reach || !question.sites) expect(early.unserved).toEqual([]);
      expect(early.fewest ?? 0).toBeLessThanOrEqual(best.sites.length);
      expect(early.atMost ?? Infinity).toBeGreaterThanOrEqual(best.served);
      expect(early.lowerBound ?? 0).toBeLessThanOrEqual(best.radius);
    }
  }
});

test('stopped at once, it leaves no track unserved that a centred site reaches', async () => {
  const tracks = points(200).map((point) => [point]);
  const { unserved } = await place(tracks, { reach: 25, sites: 8, shouldStop: () => true });
  expect(unserved.length).toBeGreaterThan(0);
});

test('stopped at once, it has still put a site in each of three clusters', async () => {
  const tracks = points(30).map(([x, y], i) => [[x + 5000 * (i % 3), y]]);
  const { sites } = await place(tracks, { sites: 3, shouldStop: () => true });
  expect(sites.map((site) => new Set(site.tracks.map((i) => i % 3)).size)).toEqual([1, 1, 1]);
});

test.each([
  [{}, /Say what to find/],
  [{ reach: -1 }, /`reach` is -1/],
  [{ sites: 1.5 }, /`sites` is 1.5/],
  [{ reach: 1, skip: 2 }, /Cannot skip 2 of 2/],
  [{ reach: 1, at: [[0, 0]], avoidBalls: [{ center: [0, 0], radius: 1 }] }, /No place is allowed/],
])('%j is refused', async (options, message) => {
  await expect(placeSitesIn(spaceOf([[[0, 0]], [[1, 1]]]), options)).rejects.toThrow(message);
});

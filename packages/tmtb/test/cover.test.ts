import { metresToTrack, packTimed, pointFrom, range } from '@tmtb/oracles';
import { expect, test } from 'vitest';
import { cover, explainCover } from '../src/cover.js';
import { explain, solve } from '../src/index.js';

/** Three short routes about each hub, whose nearest points lie 400 m from it. */
const routesAbout = (hubs) =>
  hubs.flatMap((hub) =>
    range(3, (i) => [pointFrom(hub, 120 * i, 400), pointFrom(hub, 120 * i, 900)]),
  );
const geographic = true;

test.each([
  ['across the 180th meridian', [179.9999, -17]],
  ['at the pole', [30, 89.9995]],
])('%s, two hubs are found, and geodesics confirm them', async (_, hub) => {
  const tracks = routesAbout([hub, pointFrom(hub, 100, 5000)]);
  const answer = await cover(tracks, { geographic, reach: 401 });
  expect(answer).toMatchObject({ fewest: 2, served: 6, proven: true, unit: 'm' });
  for (const { center, tracks: ids } of answer.sites)
    for (const id of ids)
      expect(Math.abs(metresToTrack(center, tracks[id]) - 400)).toBeLessThan(0.02);
  expect((await cover(tracks, { geographic, reach: 399 })).fewest).toBe(4);
  expect((await cover(tracks, { geographic, sites: 2 })).radius).toBeCloseTo(400, 1);
});

test.each([0, 2])('one site is the ball of solve, with %i skipped', async (skip) => {
  const tracks = routesAbout([
    [8, 47],
    [8.1, 47.02],
  ]);
  const { radius, proven } = await cover(tracks, { geographic, sites: 1, skip });
  expect(proven).toBe(true);
  expect(Math.abs(radius - solve(tracks, { geographic, skip }).radius)).toBeLessThan(0.01);
});

const POINTS = [[[0, 0]], [[4, 0]], [[20, 0]]];

test('sites keep within a polygon, and what they cannot reach is named', async () => {
  // prettier-ignore
  const within = { type: 'Polygon', coordinates: [[[-9, 1], [9, 1], [9, 9], [-9, 9], [-9, 1]]] };
  const { sites, unserved, warnings } = await cover(POINTS, { reach: 3, within });
  expect(sites).toMatchObject([{ center: [expect.closeTo(2, 4), expect.closeTo(1, 4)] }]);
  expect(unserved).toEqual(['2']);
  expect(warnings).toEqual([expect.stringMatching(/within reach of 1 track: "2"/)]);
});

test('existing sites stay, keep their names, and are not counted', async () => {
  const existing = [{ center: [19, 0], name: 'depot' }];
  expect(await cover(POINTS, { sites: 1, existing })).toMatchObject({
    sites: [{ center: [2, 0], radius: 2, tracks: ['0', '1'] }],
    existing: [{ center: [19, 0], name: 'depot', radius: 1, tracks: ['2'] }],
    proven: true,
  });
  await expect(cover(POINTS, { sites: 1, existing: [[1]] })).rejects.toThrow(/`existing`, place 1/);
});

test('a track is not served by sharing its id with one that is', async () => {
  const tracks = { coords: [0, 0, 1, 0, 100, 0], offsets: [0, 1, 2, 3], dimension: 2 };
  const { touches } = await explainCover(
    { ...tracks, ids: ['a', 'b', 'a'] },
    { reach: 1, sites: 1 },
  );
  expect(touches.map(({ skipped }) => skipped)).toEqual([false, false, true]);
});

test('an option that has no effect earns a warning', async () => {
  const { warnings } = await cover(POINTS, { reach: 2, sites: 1, skip: 1, apart: 3, exsting: [] });
  expect(warnings.join('\n')).toMatch(/"apart" here.*\n.*mean `existing`.*\n`skip` was/);
  expect(explain(POINTS, { existing: [[0, 0]] }).warnings).toContain(
    'There is no option "existing" here, so it was ignored.',
  );
});

/** Each van parks for ten minutes at its own end of a street, and then drives through the middle. */
const VANS = packTimed([
  [
    [
      [-100, 0, 0],
      [-100, 0, 600],
      [50, 0, 615],
    ],
  ],
  [
    [
      [100, 0, 0],
      [100, 0, 600],
      [-40, 0, 614],
    ],
  ],
]);

test('sites that tracks only pass earn a warning, and a stay moves them to the stops', async () => {
  const passing = await cover(VANS, {
    reach: 5,
    at: [
      [0, 0],
      [-100, 0],
      [100, 0],
    ],
  });
  expect(passing.sites).toMatchObject([{ visits: 2, timeSpent: expect.closeTo(2) }]);
  expect(passing.warnings).toEqual([expect.stringMatching(/brief: 2 of 2 .*stay/)]);
  const { sites, warnings, touches } = await explainCover(VANS, { reach: 5, stay: 300 });
  expect(sites).toMatchObject(range(2, () => ({ visits: 1, timeSpent: expect.closeTo(600.5, 1) })));
  expect(touches.map(({ countingVisit }) => countingVisit.fixes)).toEqual([2, 2]);
  expect(warnings).toEqual([expect.stringMatching(/10 min without a fix/)]);
});

test('with ends, the map has the whole tracks, and each touch is an end', async () => {
  const { tracks, touches } = await explainCover(VANS, { reach: 26, ends: true });
  expect(tracks.coords).toHaveLength(12);
  expect(touches.map(({ point }) => point[0])).toEqual([50, 100]);
  const { warnings } = await cover(VANS, { reach: 26, ends: true, to: 605_000 });
  expect(warnings.join()).toMatch(/ends of the tracks within their time window/);
});

test('a stay needs times, and excludes ends', async () => {
  await expect(cover(POINTS, { reach: 1, stay: 9 })).rejects.toThrow(/needs times.*`ends`/);
  await expect(cover(VANS, { reach: 1, stay: 9, ends: true })).rejects.toThrow(/not both/);
});

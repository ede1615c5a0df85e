import {
  bruteForceCount,
  forAll,
  isInsideRing,
  metresBetween,
  packTimed,
  pointFrom,
  range,
  timedWalks,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { explain, solve } from '../src/index.js';

const walks = timedWalks({ tracks: 5, fixes: 20 });
const named = (...tracks) => ({ ...packTimed(tracks), ids: [...'abcde'].slice(0, tracks.length) });
const resting = (x, y, from, to, step = to - from) => [
  range((to - from) / step + 1, (i) => [x, y, from + i * step]),
];
/** Whether a ball that holds every fix would do. */
const isPossible = (tracks, demand) =>
  bruteForceCount(tracks, [0, 0], 1000, demand) === tracks.length;

test('a stay of 0, or a span that holds everything, gives the plain ball', () => {
  forAll(walks, 6, (tracks) => {
    const { radius } = solve(packTimed(tracks));
    for (const options of [{ stay: 0 }, { together: 1000 }])
      expect(solve(packTimed(tracks), options).radius).toBeCloseTo(radius, 6);
  });
});

test('each touch lies in a visit that lasts and that meets the meeting', () => {
  forAll(fc.tuple(walks, uniform(1, 20), uniform(0, 20)), 10, ([tracks, stay, together]) => {
    fc.pre(isPossible(tracks, { stay, together }));
    const { touches, meeting, radius } = explain(packTimed(tracks), { stay, together });
    expect(meeting.to - meeting.from).toBeLessThanOrEqual(1000 * together + 1e-6);
    expect(touches.some(({ binding }) => binding)).toBe(true);
    for (const { countingVisit, visits, time, distance } of touches) {
      const { enter, leave } = countingVisit;
      expect(visits).toContainEqual(countingVisit);
      expect(leave - enter).toBeGreaterThanOrEqual(1000 * stay - 1e-6);
      expect([enter <= meeting.to + 1e-6, leave >= meeting.from - 1e-6]).toEqual([true, true]);
      expect([enter <= time, time <= leave, distance <= radius]).toEqual([true, true, true]);
    }
  });
});

describe('with the other questions', () => {
  // Both rest near 0,0 at one time, and near 100,0 at another.
  const twice = named(
    [[...resting(0, 1, 0, 60)[0], ...resting(100, 2, 70, 130)[0]]],
    [[...resting(0, -1, 0, 60)[0], ...resting(100, -2, 70, 130)[0]]],
  );
  const timing = { stay: 50, together: 0 };

  test('sites each have their own meeting', () => {
    const { sites } = solve(twice, { ...timing, sites: 3, apart: 20 });
    // The third is 20 from the first, whose centre may lie a little off the best.
    const third = Math.hypot(20 - Math.abs(sites[0].center[0]), 1);
    expect(sites.map(({ radius }) => radius)).toEqual(
      [1, 2, third].map((r) => expect.closeTo(r, 2)),
    );
    expect(sites.map(({ atLimit }) => atLimit)).toEqual([false, false, true]);
    expect(sites.slice(0, 2).map(({ meeting }) => meeting.from > 60_000)).toEqual([false, true]);
  });

  test('known places are ranked by the radius that they need', () => {
    // prettier-ignore
    const { sites } = solve(twice, { ...timing, at: [[0, 5], [100, 0]], sites: 2 });
    expect(sites[0].radius).toBeCloseTo(2, 8);
    expect(sites[1].radius).toBeCloseTo(6, 8);
  });

  test('regions and windows move the answer', () => {
    const avoid = [{ center: [0, 0], radius: 10 }];
    expect(solve(twice, { ...timing, avoid }).center[0]).toBeCloseTo(100, 1);
    expect(solve(twice, { ...timing, from: new Date(65_000) }).center[0]).toBeCloseTo(100, 1);
    // prettier-ignore
    const within = [{ type: 'Polygon', coordinates: [[[-5, 3], [5, 3], [5, 9], [-5, 9], [-5, 3]]] }];
    expect(solve(twice, { ...timing, within }).radius).toBeCloseTo(4, 3);
  });
});

describe('on the Earth', () => {
  // Each leg is a geodesic through `place`, so a track's distance from it is known exactly.
  const through = (place, azimuth, metres, from, to) => [
    [
      [...pointFrom(place, azimuth + 180, metres), from],
      [...pointFrom(place, azimuth, metres), to],
    ],
  ];

  test.each([
    [[8, 47], 300],
    [[180, -60], 20_000],
    [[30, 89.9], 4_000_000],
  ])('legs through %j of twice %i m are timed along their geodesics', (place, metres) => {
    const tracks = packTimed(
      [0, 70, 130].map((azimuth) => through(place, azimuth, metres, 0, 1000)),
    );
    const { touches } = explain(tracks, { geographic: true, at: [place], reach: metres / 4 });
    for (const { visits } of touches) {
      expect(visits).toHaveLength(1);
      expect(Math.hypot(visits[0].enter - 375_000, visits[0].leave - 625_000)).toBeLessThan(1);
    }
  });

  test.each([300, 200_000])('half of a leg of twice %i m needs a ball as wide', (metres) => {
    const tracks = packTimed(
      [0, 70].map((azimuth) => through([180, 50], azimuth, metres, 0, 1000)),
    );
    const { radius, lowerBound, proven } = solve(tracks, { geographic: true, stay: 500 });
    expect([proven, lowerBound <= metres / 2]).toEqual([true, true]);
    expect(Math.abs(radius - metres / 2)).toBeLessThanOrEqual(0.01 + 1e-4 * radius);
  });

  test.each([50, 5_000_000])('two that rest %i m apart meet half way', (metres) => {
    const [a, b] = [[10, 20], pointFrom([10, 20], 35, metres)];
    const tracks = packTimed([resting(...a, 0, 10), resting(...b, 5, 20)]);
    const { center, radius, proven } = solve(tracks, { geographic: true, together: 0 });
    expect(proven).toBe(true);
    expect(radius - metres / 2).toBeLessThanOrEqual(0.01 + 1e-4 * radius);
    expect(Math.max(metresBetween(center, a), metresBetween(center, b))).toBeCloseTo(radius, 3);
  });
});

describe('refusals', () => {
  const [early, late] = [resting(0, 0, 0, 100), resting(1, 0, 500, 510)];

  test('name the tracks, and what skipping would do', () => {
    const tracks = named(early, early, late);
    expect(() => solve(tracks, { stay: 60 })).toThrow(
      /stay of 1 min .* of "c".*`skip: 1`.* 2 tracks/,
    );
    expect(() => solve(tracks, { together: 0 })).toThrow(/not overlap.*without "c".*`skip: 1`/);
    expect(solve(tracks, { together: 0, skip: 1 }).skipped).toEqual(['c']);
    expect(solve(tracks, { stay: 60, reach: 5 }).skipped).toEqual(['c']);
    expect(solve(tracks, { together: 400, stay: 10 }).radius).toBeCloseTo(0.5, 3);
    expect(() => solve(tracks, { stay: 60, maxGap: 50 })).toThrow(/`maxGap` has cut/);
  });

  test('cover missing times, times out of order and bad values', () => {
    expect(() => solve([[[0, 0]], [[1, 1]]], { stay: 1 })).toThrow(/`stay` needs times/);
    const tracks = named(early, early, late);
    const untimed = { ...tracks, times: tracks.times.with(4, NaN).with(5, NaN) };
    expect(() => solve(untimed, { together: 5 })).toThrow(/none in "c".*`skip: 1`/);
    expect(explain(untimed, { together: 5, skip: 1 }).warnings.join()).toMatch(
      /no time \(2 fixes\)/,
    );
    const reversed = { ...tracks, times: tracks.times.with(3, -1) };
    expect(() => solve(reversed, { stay: 1 })).toThrow(/Track 1 \("b"\), fix 1: .*sort/);
    for (const stay of [-1, Infinity, '1h'])
      expect(() => solve(tracks, { stay })).toThrow(/seconds/);
    expect(() => solve(tracks, { stay: 1, method: 'grid' })).toThrow(/cannot answer `stay`/);
  });
});

describe('advice', () => {
  test('points out a stay that rests on a long gap', () => {
    const pacing = range(30, (i) => [10 * (i % 2), 0, 10 * i]);
    const tracks = named([[...pacing, [10, 0, 1000]]], resting(10, 0, 0, 1000, 10));
    const { radius, warnings } = explain(tracks, { stay: 200 });
    expect(radius).toBeCloseTo(0, 6);
    expect(warnings).toEqual([expect.stringMatching(/long gap for "a".*`maxGap: \d+`.* be 5\./)]);
    expect(explain(tracks, { stay: 200, at: [[10, 0]] }).warnings.join()).toMatch(/long gap/);
    expect(explain(tracks, { stay: 200, maxGap: 60 }).warnings).toEqual([]);
  });

  test('gives the span of the touches as a fact, and not as a warning', () => {
    const later = 3 * 86_400;
    const { warnings, report } = explain(
      named(resting(0, 0, 0, 50, 10), resting(9, 0, later, later + 50, 10)),
    );
    expect([warnings, report.findings]).toEqual([
      [],
      [{ label: 'Times', items: ['the touches span 3 d'] }],
    ]);
  });
});

test('a stay on a leg of 8,000 km is proven', () => {
  const [from, to] = [
    [0, 0],
    [70, 30],
  ];
  const tracks = packTimed([
    [
      [
        [...from, 0],
        [...to, 36_000],
      ],
    ],
  ]);
  const { radius, proven } = solve(tracks, { geographic: true, stay: 600 });
  expect([proven, radius / (metresBetween(from, to) / 120)]).toEqual([true, expect.closeTo(1, 3)]);
});

test('every track with times out of order is named, and skip is said not to help', () => {
  const backwards = [
    [
      [0, 0, 9],
      [1, 1, 5],
    ],
  ];
  expect(() =>
    solve(named(backwards, resting(0, 0, 0, 9), backwards), { stay: 1, skip: 2 }),
  ).toThrow(/"a".*also out of order in "c".*`skip` would not help/);
});

describe('with a reach', () => {
  const demands = fc.constantFrom({ stay: 8 }, { together: 4 }, { stay: 4, together: 0 });

  test('the count is the greatest, and the area holds the centres that count the same tracks', () => {
    let inside = 0;
    forAll(fc.tuple(timedWalks({ tracks: 4, fixes: 8 }), demands), 6, ([tracks, demand]) => {
      fc.pre(bruteForceCount(tracks, [0, 0], 1000, demand) > 0);
      const { reach, area, center, skipped } = solve(packTimed(tracks), { ...demand, reach: 15 });
      const near = tracks.filter((_, track) => !skipped.includes(String(track)));
      for (const i of range(200, (i) => i)) {
        const point = [center[0] + (i / 5) * Math.cos(i), center[1] + (i / 5) * Math.sin(i)];
        expect(bruteForceCount(tracks, point, 15, demand)).toBeLessThanOrEqual(reach.tracks);
        if (!area) continue;
        const [surely, perhaps] = [-1, 1].map(
          (side) =>
            bruteForceCount(near, point, 15 + side * area.resolution, demand) === near.length,
        );
        const rings = area.polygons.flat().filter((ring) => isInsideRing(point, ring));
        if (surely === perhaps) expect(rings.length % 2 === 1).toBe(surely);
        inside += +surely;
      }
    });
    expect(inside).toBeGreaterThan(50);
  });
});

describe('a control counts by the rule of a case', () => {
  const cases = named(resting(0, 0, 100, 200), resting(2, 0, 100, 200));
  const passing = [
    [
      [1, -500, 100],
      [1, 500, 200],
    ],
  ];
  const controls = packTimed([passing, resting(1, 0, 0, 90), resting(1, 0, 190, 300)]);

  test.each([
    [{}, 3],
    [{ stay: 60 }, 2],
    [{ stay: 95 }, 1],
    [{ together: 0 }, 2],
    [{ together: 15 }, 3],
    [{ stay: 60, together: 0 }, 1],
    [{ stay: 60, reach: 400 }, 3],
  ])('with %j', (options, count) => {
    expect(solve(cases, { ...options, controls }).controls.passing).toBe(count);
  });

  test('and is refused if it has no times', () => {
    expect(() => solve(cases, { stay: 1, controls: [[[1, 0]]] })).toThrow(/`controls`.*no times/);
  });
});

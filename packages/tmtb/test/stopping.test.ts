import { metresToTrack, radiusAt, range } from '@tmtb/oracles';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { run as runScan } from '../src/commands/scan/run.js';
import { describeSearch } from '../src/commands/solve/run.js';
import { explain, InputError, solve } from '../src/index.js';
import { Prepared } from '../src/prepare/prepared.js';
import { passesOf } from '../src/report/passes.js';
import { scan } from '../src/scan.js';
import { unlikeTracking } from '../src/study/fairness.js';

vi.mock('../src/report/passes.js', { spy: true });

const TANGLE = range(30, (t) =>
  range(20, (i) => [Math.sin(t * 3.7 + i * i), Math.cos(t * t + i * 5.3)]),
);
const EXACT = solve(TANGLE).radius;
const STOPPED = /stopped before its proof/;

afterEach(() => void vi.restoreAllMocks());

describe('precision', () => {
  test('brackets the radius that closely, with no proof and no warning of one', () => {
    const { center, radius, lowerBound, proven, warnings } = explain(TANGLE, { precision: 0.02 });
    expect(radius).toBeCloseTo(radiusAt(center, TANGLE), 12);
    expect(radius - lowerBound).toBeLessThanOrEqual(0.02);
    expect(lowerBound).toBeLessThanOrEqual(EXACT);
    expect(proven).toBe(false);
    expect(warnings.join()).not.toMatch(STOPPED);
  });

  test('is in metres on the Earth', () => {
    const tracks = TANGLE.slice(0, 8).map((track) =>
      track.slice(0, 5).map(([x, y]) => [8 + x / 100, 47 + y / 100]),
    );
    const { center, radius, lowerBound } = solve(tracks, { geographic: true, precision: 5 });
    expect(radius).toBeCloseTo(Math.max(...tracks.map((one) => metresToTrack(center, one))), 3);
    expect(radius - lowerBound).toBeLessThanOrEqual(5);
    expect(lowerBound).toBeLessThanOrEqual(solve(tracks, { geographic: true }).radius);
  });

  test.each([-1, NaN])('of %d is refused', (precision) => {
    expect(() => solve(TANGLE, { precision })).toThrow(InputError);
  });
});

describe('shouldStop', () => {
  test('returns a true ball and a true bound, and is warned of', () => {
    const { center, radius, lowerBound, proven, warnings } = explain(TANGLE, {
      shouldStop: () => true,
    });
    expect(radius).toBeCloseTo(radiusAt(center, TANGLE), 12);
    expect(lowerBound).toBeLessThan(EXACT);
    expect(proven).toBe(false);
    expect(warnings[0]).toMatch(STOPPED);
  });

  test('claims no count among known places that it has not counted', () => {
    const points = [[[375, 0]], [[125, 750]], [[500, 0]], [[500, 375]]];
    const at = [
      [625, 500],
      [500, 500],
      [875, 125],
      [0, 375],
    ];
    const stopped = solve(points, { at, reach: 640, shouldStop: () => true });
    const whole = solve(points, { at, reach: 640 });
    expect(stopped.reach.atMost).toBeGreaterThanOrEqual(whole.reach.tracks);
    expect(stopped.lowerBound).toBeLessThanOrEqual(whole.radius);
    expect(stopped.proven).toBe(false);
  });

  test('changes nothing while it returns false', () => {
    const shouldStop = vi.fn(() => false);
    expect(solve(TANGLE, { shouldStop })).toEqual(solve(TANGLE));
    expect(shouldStop).toHaveBeenCalled();
  });
});

describe('every question', () => {
  const timed = {
    coords: Float64Array.from(TANGLE.flat(2)),
    offsets: Uint32Array.from(range(31, (track) => 20 * track)),
    dimension: 2,
    times: Float64Array.from(range(600, (fix) => 60_000 * (fix % 20))),
  };
  const at = range(200, (i) => [Math.sin(i), Math.cos(i * i)]);
  const inMany = (fixes) =>
    range(12, (t) => range(fixes, (i) => range(40, (axis) => Math.sin((t + 13 * i) * axis ** 2))));

  test.each([
    ['a count', timed, { reach: 0.05 }],
    ['a stay', timed, { stay: 90 }],
    ['a count of stays', timed, { reach: 0.3, stay: 30 }],
    ['a count of those that meet', timed, { reach: 0.2, together: 0 }],
    ['known places', timed, { at, stay: 30 }],
    ['tracks in 40 dimensions', inMany(5), {}],
    ['segments in 40 dimensions', inMany(2), {}],
  ])('about %s heeds the clock, and then claims no proof', (_, tracks, question) => {
    // Time passes only when it is read, so a step that never looks at the clock would end proven.
    let now = 0;
    vi.spyOn(Date, 'now').mockImplementation(() => 10 * now++);
    const { proven, warnings } = explain(tracks, { ...question, timeLimit: 0.3 });
    expect([proven, warnings.join()]).toEqual([false, expect.stringMatching(/search stopped/)]);
    expect(now).toBeLessThan(150);
  });

  test.each([{ reach: 0.05 }, { reach: 0.3, stay: 30 }, { at }])(
    'shows progress: %#',
    (question) => {
      let shown = 0;
      const onProgress = () => void shown++;
      const { proven } = solve(timed, { ...question, onProgress, shouldStop: () => shown > 2 });
      expect(proven).toBe(false);
    },
  );
});

describe('a scan', () => {
  const [cases, controls] = [TANGLE.slice(0, 12), TANGLE.slice(12)].map((group) =>
    group.map((track) => track.slice(0, 2)),
  );
  const stoppedAt = (share, groups = [cases, controls]) => {
    let stop = false;
    const onProgress = ({ stage, done }) => void (stop ||= stage === 'shuffles' && done > share);
    return scan(...groups, { reach: 0.4, onProgress, shouldStop: () => stop });
  };

  test('gives the p of the shuffles that it finished, and says so', () => {
    const { p, score, permutations, stopped, warnings } = stoppedAt(0.2);
    expect([stopped, permutations]).toEqual(['shuffles', 128]);
    expect(warnings.join()).toMatch(/stopped after 128 shuffles/);
    expect(scan(cases, controls, { reach: 0.4, permutations })).toMatchObject({ p, score });
  });

  test('that would try every labelling has tried a fair sample', () => {
    const groups = [cases.slice(0, 5), controls.slice(0, 7)];
    const [some, all] = [stoppedAt(0.2, groups), scan(...groups, { reach: 0.4 })];
    expect([some.exact, some.permutations, all.exact]).toEqual([false, 128, true]);
    expect(Math.abs(some.p - all.p)).toBeLessThan(3 * Math.sqrt(0.25 / 128));
  });

  test('that is stopped at once has a measured circle, and a p that claims nothing', () => {
    const found = scan(cases, controls, { reach: 0.4, timeLimit: 0 });
    expect(found).toMatchObject({ stopped: 'sites', permutations: 0, p: 1, leastP: 1 });
    const inside = cases.filter((track) => radiusAt(found.center, [track]) <= found.radius + 1e-9);
    expect(found.cases.inside).toBe(inside.length);
    expect(found.warnings.join()).toMatch(/No shuffle was tried/);
  });
});

test('progress names the precision once a long search has a ball under a metre', () => {
  const textOf = (radius, geographic, elapsed) =>
    describeSearch({ radius, lowerBound: 0 }, new Prepared([[[1, 1]]], { geographic }), elapsed)
      .text;
  expect(textOf(0.4, true, 5000)).toContainEqual({ option: 'precision', value: 1, typed: '1m' });
  for (const text of [textOf(0.4, true, 500), textOf(40, true, 5000), textOf(0.4, false, 5000)])
    expect(text).toMatch(/^Solving: radius between .* and /);
});

describe('sites', () => {
  const FEW = TANGLE.slice(0, 6).map((track) => track.slice(0, 5));
  const ASKED = { sites: 1e9, apart: 0.3 };

  test.each([600, 2400])(
    'are the best, in order, when time ends at look %i at the clock',
    (looks) => {
      let now = 0;
      vi.spyOn(Date, 'now').mockImplementation(() => 1000 * now++);
      const { sites, warnings } = explain(FEW, { ...ASKED, timeLimit: looks });
      vi.restoreAllMocks();
      expect(sites.length).toBeGreaterThan(1);
      expect(warnings.join()).toMatch(/of 1,000,000,000 sites are listed: the search stopped/);
      const unhurried = solve(FEW, { ...ASKED, sites: sites.length }).sites;
      sites.forEach(({ center, radius, proven }, rank) => {
        expect(proven).toBe(true);
        expect(radius).toBeCloseTo(radiusAt(center, FEW), 12);
        expect(radius).toBe(unhurried[rank].radius);
      });
    },
  );

  test('say that no more than a thousand are listed', () => {
    const { warnings } = explain(FEW, { sites: 1001, at: [[0, 0]] });
    expect(warnings.join()).toMatch(/No list is longer than 1,000/);
  });

  test('end with the first if the caller stops at once', () => {
    expect(solve(FEW, { ...ASKED, shouldStop: () => true }).sites).toHaveLength(1);
  });
});

describe('the report of a stopped scan', () => {
  test('leaves the passes until a map or a data file needs them', () => {
    vi.mocked(passesOf).mockClear();
    const isCase = TANGLE.map((_, track) => track < 10);
    const options = { reach: 0.5, shouldStop: () => true };
    const asked = { prepared: new Prepared(TANGLE, {}), isCase, options, progress() {} };
    const { picture, tables } = runScan(asked);
    expect(passesOf).not.toHaveBeenCalled();
    expect(tables.groupFields[0].cells).toEqual(isCase);
    expect(picture.members).toHaveLength(30);
    expect(passesOf).toHaveBeenCalledOnce();
  });

  test('does not judge the groups by their first tracks alone', () => {
    const lines = (lengths) => lengths.map((length) => range(60_000, (i) => [length * i, 0]));
    const warningsOf = (lengths, isHurried) =>
      unlikeTracking(new Prepared(lines(lengths), {}), [true, true, false, false], () => isHurried);
    expect(warningsOf([3, 3, 1, 1], false)).toHaveLength(1);
    expect(warningsOf([3, 1, 1, 3], true)).toEqual([]);
  });
});

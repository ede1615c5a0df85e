import { distanceToTrack, metresBetween, metresToTrack, pointFrom, range } from '@tmtb/oracles';
import { randomLcg } from 'd3-random';
import { describe, expect, test } from 'vitest';
import { explain, solve } from '../src/index.js';
import { scan } from '../src/scan.js';

/** Eight cases cross at the source, and the controls stay 200 m from it. */
function outbreak(source) {
  const random = randomLcg(1);
  const passing = (least, most) => {
    const azimuth = 360 * random();
    const nearest = pointFrom(source, azimuth, least + (most - least) * random());
    return [90, -90].map((turn) => pointFrom(nearest, azimuth + turn, 600));
  };
  const cases = range(8, (i) => [0, 180].map((turn) => pointFrom(source, 23 * i + turn, 600)));
  return {
    cases,
    controls: range(20, () => passing(300, 900)).filter(
      (track) => metresToTrack(source, track) > 200,
    ),
  };
}

describe('on the Earth', () => {
  test.each([
    ['Porto', [-8.6, 41.15]],
    ['the 180th meridian', [180, -17]],
    ['a pole', [40, 89.9995]],
  ])('a source is recovered at %s', (_, source) => {
    const { cases, controls } = outbreak(source);
    const found = scan(cases, controls, { reach: 100, geographic: true });
    expect(found).toMatchObject({ p: 0.001, permutations: 999, unit: 'm', riskRatio: null });
    expect([found.cases.inside, found.controls.inside]).toEqual([8, 0]);
    const farthest = Math.max(...cases.map((track) => metresToTrack(found.center, track)));
    expect(found.radius).toBeCloseTo(farthest, 2);
    expect(metresBetween(found.ball.center, source)).toBeLessThan(10);
    expect(found.ball.radius).toBeLessThanOrEqual(found.radius);
  });

  test('tracks that circle the globe add little work', () => {
    const source = [24, -20];
    const { cases, controls } = outbreak(source);
    const roamer = (i) => [source, [100 + 9 * i, 50], [-120, -40 + 7 * i], [-10 * i, 30]];
    let tiles = 0;
    const options = { reach: 100, geographic: true, onProgress: () => tiles++ };
    const found = scan([...cases, roamer(0), roamer(1)], [...controls, roamer(2)], options);
    expect(found.cases.inside).toBe(10);
    // Each roamer alone passes through some 300,000 tiles.
    expect(tiles).toBeLessThan(1000);
  });
});

/** Straight tracks through a point, in as many directions. */
const through = ([x, y], count, length = 10, turn = 0) =>
  range(count, (i) => {
    const angle = turn + (i * Math.PI) / count;
    return [-length, length].map((far) => [x + far * Math.cos(angle), y + far * Math.sin(angle)]);
  });

const CASES = [...through([0, 0], 5), ...through([50, 0], 3)];
const CONTROLS = [...through([0, 50], 12), ...through([50, 0], 1, 10, 0.5)];

test('the counts, the ratios and the ball are those of the tracks inside', () => {
  const [, second] = scan(CASES, CONTROLS, {
    reach: 2,
    sites: 2,
    at: [
      [0, 0.5],
      [50, 0],
    ],
  }).sites;
  expect(second.cases).toEqual({ tracks: 8, inside: 3, ids: ['5', '6', '7'] });
  expect(second.controls).toEqual({ tracks: 13, inside: 1, ids: ['12'] });
  expect(second.riskRatio).toBeCloseTo(3 / 4 / (5 / 17), 12);
  expect(second.oddsRatio).toBeCloseTo(3 / 1 / (5 / 12), 12);
  expect(second.ball.center).toEqual([50, 0]);
});

test('a known place keeps its name', () => {
  const at = [
    { center: [50, 0], name: 'dam' },
    { center: [0, 0.5], name: 'pan' },
  ];
  expect(scan(CASES, CONTROLS, { reach: 2, at })).toMatchObject({ name: 'pan', radius: 0.5 });
});

test('the circle and its ball stay out of what is avoided', () => {
  const avoid = { center: [0, 0], radius: 1 };
  const { center, ball, cases } = scan(CASES, CONTROLS, { reach: 2, avoid });
  expect(cases.inside).toBe(5);
  expect(distanceToTrack(center, [[0, 0]])).toBeGreaterThanOrEqual(1);
  expect(ball.radius).toBeCloseTo(solve(CASES.slice(0, 5), { avoid }).radius, 5);
});

/** Each track takes an hour, from the hour that it is given. */
const timed = (tracks, hourOf) => ({
  coords: tracks.flat(2),
  offsets: range(tracks.length + 1, (i) => 2 * i),
  dimension: 2,
  times: tracks.flatMap((_, i) => [0, 1].map((end) => 3_600_000 * (hourOf(i) + end))),
});

test('a window leaves out tracks of both groups, and the rest keep their labels and ids', () => {
  const [cases, controls] = [
    timed(CASES, (i) => (i < 5 ? 9 : 0)),
    timed(CONTROLS, (i) => (i < 2 ? 9 : 0)),
  ];
  const found = scan(cases, controls, { reach: 2, to: 2 * 3_600_000 });
  expect(found.cases).toEqual({ tracks: 3, inside: 3, ids: ['5', '6', '7'] });
  expect(found.controls.tracks).toBe(11);
  expect(() =>
    scan(
      cases,
      timed(CONTROLS, () => 0),
      { reach: 2, from: 5 * 3_600_000 },
    ),
  ).toThrow(/No control has a fix/);
});

test('with a stay, controls that only pass through the place are outside it', () => {
  // In an hour the cases cover 20 and the controls 200, so ten minutes take 3.33 or 33.3.
  const cases = timed(through([0, 0], 5), () => 0);
  const controls = timed(through([0, 0], 9, 100), () => 0);
  const found = scan(cases, controls, { reach: 3, stay: 600 });
  expect([found.cases.inside, found.controls.inside]).toEqual([5, 0]);
  const needed = through([0, 0], 5).map((track) =>
    Math.hypot(distanceToTrack(found.center, track), 5 / 3),
  );
  expect(found.radius).toBeCloseTo(Math.max(...needed), 6);
  expect(found.ball.radius).toBeCloseTo(5 / 3, 3);
  expect(() => scan(cases, CONTROLS, { reach: 3, stay: 600 })).toThrow(/`stay` needs times/);
});

test('the ball of a lone case lies beside the circle, and not elsewhere on its track', () => {
  const beside = (y) => [-50, 30].map((x) => [x, y]);
  // prettier-ignore
  const lone = [[[-50, 0], [30, 0], [50, 0]]];
  const { center, ball } = scan(lone, [beside(0), beside(0)], { reach: 2 });
  expect(center[0]).toBeGreaterThan(30);
  expect(distanceToTrack(center, [ball.center])).toBeLessThan(2);
});

test('no segment is drawn across a break', () => {
  const broken = { coords: [-9, 0, 9, 0], offsets: [0, 2], breaks: [1], dimension: 2 };
  expect(scan(CASES, broken, { reach: 2, at: [[0, 0]] }).controls.inside).toBe(0);
});

test.each([
  [
    /tracked much farther \(a median of 60.00 against 20.00\)/,
    through([0, 0], 5, 30),
    CONTROLS,
    {},
  ],
  [
    /tracked much longer/,
    { ...timed(CASES, () => 0), times: range(16, (i) => i * 8e6) },
    timed(CONTROLS, () => 0),
    {},
  ],
  [
    /2 cases and 2 controls, p cannot be below 0.17/,
    CASES.slice(0, 2),
    CONTROLS.slice(0, 2),
    { at: [[0, 0]] },
  ],
  [/9 shuffles, p cannot be below 0.1.*`permutations`/, CASES, CONTROLS, { permutations: 9 }],
  [/Only 1 of 3 sites/, CASES, CONTROLS, { sites: 3, at: [[0, 0]] }],
  [/no option "skip" here/, CASES, CONTROLS, { skip: 1 }],
  [/Did you mean `seed`/, CASES, CONTROLS, { sead: 1 }],
])('the only warning is %s', (warning, cases, controls, options) => {
  const { warnings } = scan(cases, controls, { reach: 2, ...options });
  expect(warnings).toEqual([expect.stringMatching(warning)]);
});

test.each([
  [/There are no cases/, [], CONTROLS, { reach: 1 }],
  [/There are no controls/, CASES, [], { reach: 1 }],
  [/The controls: Track 0 /, CASES, [[]], { reach: 1 }],
  [/controls are not in the coordinates/, CASES, [[[1, 2, 3]]], { reach: 1 }],
  [/largest radius.*`reach: 200`/, CASES, CONTROLS, undefined],
  [/`reach` is -1/, CASES, CONTROLS, { reach: -1 }],
  [
    /No case .* within 1.000 of any centre \(at one known place\)/,
    CASES,
    CONTROLS,
    { reach: 1, at: [[0, 50]] },
  ],
])('it refuses with %s', (message, cases, controls, options) => {
  expect(() => scan(cases, controls, options)).toThrow(message);
});

test('solve says that shuffles are not for it', () => {
  expect(explain(CASES, { seed: 1 }).warnings).toContain(
    'There is no option "seed" here, so it was ignored.',
  );
});

import { finish } from '@tmtb/core/internal';
import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import { distanceToTrack, Random, range, setsAmong } from '@tmtb/oracles';
import { describe, expect, test } from 'vitest';
import { Design, scanFor as scanInSteps } from '../src/internal.js';

const scanFor = (...given) => finish(scanInSteps(...given));

const sum = (list, valueOf) => list.reduce((total, one) => total + valueOf(one), 0);
const scanned = (tracks, study, request) =>
  scanFor(euclideanSpace(toTrackSet(tracks)), study.isCase, {
    design: new Design(study),
    ...request,
  });

/** Every labelling that the manual calls as likely as the true one, found among all 2^n. */
function alikeTo({ isCase, group, strata }) {
  const groups = [...new Set(group)].map((name) =>
    [...group.keys()].filter((t) => group[t] === name),
  );
  const isMixed = (labels) =>
    groups.some((tracks) => new Set(tracks.map((t) => labels[t])).size > 1);
  const summary = (labels) =>
    groups
      .map((tracks) => tracks.map((t) => `${strata[t]}${+labels[t]}`).sort())
      .map((kinds) => (isMixed(labels) ? kinds : [...new Set(kinds)]).join())
      .sort()
      .join(' ') + isMixed(labels);
  return range(2 ** isCase.length, (bits) => isCase.map((_, t) => ((bits >> t) & 1) === 1)).filter(
    (labels) => summary(labels) === summary(isCase),
  );
}

/** The best score of each of those labellings, as observed against expected counts. */
function maximaOf(sets, all, group) {
  const tracks = [...group.keys()];
  const chance = tracks.map((t) => sum(all, (labels) => +labels[t]) / all.length);
  const weight = tracks.map((t) =>
    chance[t] % 1 ? 1 / group.filter((g) => g === group[t]).length : 0,
  );
  const cellsOf = (some, labels) =>
    [true, false].map((label) => [
      sum(some, (t) => weight[t] * +(labels[t] === label)),
      sum(some, (t) => weight[t] * (label ? chance[t] : 1 - chance[t])),
    ]);
  const scoreOf = (set, labels) => {
    const cells = [set, tracks.filter((t) => !set.includes(t))].flatMap((some) =>
      cellsOf(some, labels),
    );
    return cells[0][0] > cells[0][1] + 1e-9
      ? sum(cells, ([seen, due]) => seen && seen * Math.log(seen / due))
      : 0;
  };
  return (labels) => Math.max(0, ...sets.map((set) => scoreOf(set, labels)));
}

const STUDIES = {
  'matched sets': (random, count) => ({
    isCase: range(count, (t) => t % 3 === 0 || random.oneIn(6)),
    group: range(count, (t) => t),
    strata: range(count, (t) => Math.floor(t / 3)),
  }),
  'groups that fall sick as one': (random, count) => {
    const group = range(count, () => random.whole(0, 6));
    const [sick, strata] = [3, 2].map((kinds) => range(7, () => random.whole(1, kinds)));
    return { isCase: group.map((g) => sick[g] === 1), group, strata: group.map((g) => strata[g]) };
  },
  'mixed groups across strata': (random, count) => ({
    isCase: range(count, () => random.oneIn(3)),
    group: range(count, (t) => (t < 6 ? t >> 1 : random.whole(3, 5))),
    strata: range(count, (t) => (t < 6 ? t % 2 : 0)),
  }),
};

describe.each(Object.entries(STUDIES))('with %s', (_, draw) => {
  test('the score and p are those of a full enumeration', () => {
    let compared = 0;
    for (let seed = 1; seed <= 40; seed++) {
      const random = new Random(seed);
      const point = () => [random.uniform(0, 100), random.uniform(0, 100)];
      const [tracks, at, study] = [
        range(10, () => range(2, point)),
        range(6, point),
        draw(random, 10),
      ];
      if (new Set(study.isCase).size < 2) continue;
      const sets = at.flatMap((center) =>
        setsAmong(
          tracks.map((track) => distanceToTrack(center, track)),
          40,
          1e-7,
        ),
      );
      const all = alikeTo(study);
      const bestOf = maximaOf(sets, all, study.group);
      const { circles, permutations, exact } = scanned(tracks, study, { reach: 40, at });
      if (circles.length === 0) continue;
      const best = bestOf(study.isCase);
      expect([permutations, exact]).toEqual([all.length, true]);
      expect(circles[0].score).toBeCloseTo(best, 9);
      expect(circles[0].p).toBe(
        all.filter((labels) => bestOf(labels) >= best - 1e-9).length / all.length,
      );
      compared += +(circles[0].p < 1);
    }
    expect(compared).toBeGreaterThan(15);
  });
});

/** Sixty households of one to four. Each shares one short walk, in the east or the west. */
function town(random) {
  return range(60, (household) => {
    const [east, size] = [household % 2, random.whole(1, 4)];
    const home = [1000 * east + random.uniform(0, 100), random.uniform(0, 100)];
    const walk = [home, home.map((x) => x + random.uniform(-40, 40))];
    return range(size, () => ({ household, east, walk, risk: random.uniform(0, 1), shared: 0 }));
  }).flatMap((members) => members.map((one) => ({ ...one, shared: members[0].risk })));
}

test.each([
  ['households fall sick as one', ({ shared }) => shared < 0.15, 'group'],
  ['illness spreads in some households', ({ shared, risk }) => shared < 0.2 && risk < 0.7, 'group'],
  ['one district has more of it', ({ east, risk }) => risk < (east ? 0.5 : 0.02), 'strata'],
])(
  'where %s and there is no source, false alarms are rare only with the design',
  (_, isSick, key) => {
    const alarms = { with: 0, without: 0 };
    for (let seed = 1; seed <= 100; seed++) {
      const people = town(new Random(seed));
      const [tracks, isCase] = [people.map(({ walk }) => walk), people.map(isSick)];
      const column = people.map(({ household, east }) => (key === 'group' ? household : east));
      const request = {
        reach: 60,
        permutations: 19,
        seed,
        at: tracks.slice(0, 40).map(([home]) => home),
      };
      alarms.with += +(scanned(tracks, { isCase, [key]: column }, request).circles[0].p <= 0.05);
      alarms.without += +(scanned(tracks, { isCase }, request).circles[0].p <= 0.05);
    }
    // Five are due, and twelve or more happen once in 230 tries.
    expect(alarms.with).toBeLessThan(12);
    expect(alarms.without).toBeGreaterThan(20);
  },
);

test('circles far apart that score as high are named as ties', () => {
  const spots = [0, 0, 500, 500, 900, 900, 1500, ...range(20, (i) => 2000 + 100 * i)];
  const study = { isCase: spots.map((x) => x < 2000) };
  const { circles, ties } = scanned(
    spots.map((x) => [[x, 0]]),
    study,
    { reach: 10 },
  );
  const places = [...circles, ...ties].map(
    ({ center }) => 100 * Math.round(Math.abs(center[0]) / 100),
  );
  expect(places.sort()).toEqual([0, 500, 900]);
});

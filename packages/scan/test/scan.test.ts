import { finish } from '@tmtb/core/internal';
import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import {
  bestScore,
  distanceToTrack,
  gridTracks,
  isInsideRing,
  range,
  scoreOf,
  setsAmong,
} from '@tmtb/oracles';
import { randomLcg } from 'd3-random';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scanCircles, scanFor as scanInSteps } from '../src/internal.js';
import { Design } from '../src/design.js';
import { Labellings } from '../src/labellings.js';

const scanFor = (...given) => finish(scanInSteps(...given));
const spaceOf = (tracks) => euclideanSpace(toTrackSet(tracks));
const setsAbout = (center, tracks, reach, clearance) =>
  setsAmong(
    tracks.map((track) => distanceToTrack(center, track)),
    reach,
    clearance,
  );

/** Random walks that start in a box of side 100. */
function walks(random, count, fixes, step, dimension = 2) {
  return range(count, () => {
    let at = range(dimension, () => 100 * random());
    return range(fixes, () => (at = at.map((value) => value + step * (2 * random() - 1))));
  });
}

function labelsOf(labellings) {
  return [...labellings.batches()].flatMap(({ count, words }) =>
    range(count, (way) => Array.from(words[way >> 5], (word) => ((word >>> way) & 1) === 1)),
  );
}

function expectTrue(circle, tracks, isCase, reach) {
  const distances = tracks.map((track) => distanceToTrack(circle.center, track));
  const inside = distances.flatMap((d, track) => (d <= circle.radius + 1e-9 ? [track] : []));
  expect(circle.inside).toEqual(inside);
  expect(circle.radius).toBeLessThanOrEqual(reach);
  expect(circle.score).toBeCloseTo(scoreOf(inside, isCase), 9);
}

describe('the best circle', () => {
  test.each([
    { dimension: 1, fixes: 2, step: 5, reach: 10 },
    { dimension: 2, fixes: 4, step: 30, reach: 20 },
    { dimension: 2, fixes: 150, step: 3, reach: 15 },
    { dimension: 3, fixes: 4, step: 30, reach: 50 },
  ])('is as counted, and no circle with a clear rim beats it: %o', (shape) => {
    const { dimension, fixes, step, reach } = shape;
    const random = randomLcg(fixes + dimension);
    for (let run = 0; run < 4; run++) {
      const tracks = walks(random, 14, fixes, step, dimension);
      const isCase = range(14, (track) => track % 3 === 0);
      const [best] = scanCircles(spaceOf(tracks), isCase, { reach, permutations: 1 }).circles;
      expectTrue(best, tracks, isCase, reach);
      const centers = range(400, () => range(dimension, () => 140 * random() - 20));
      const sets = centers.flatMap((center) => setsAbout(center, tracks, reach, reach / 8));
      expect(best.score).toBeGreaterThanOrEqual(bestScore(sets, isCase) - 1e-9);
    }
  });

  /** Cases just inside a rim and controls just outside it, so that few centres part them. */
  function ringed([x, y], radius, clearance) {
    const isCase = range(48, (track) => track % 2 === 0);
    const tracks = isCase.map((sick, i) => {
      const [away, angle] = [radius + (sick ? -clearance : clearance), (i * Math.PI) / 24];
      return [[x + away * Math.cos(angle), y + away * Math.sin(angle)]];
    });
    // This one moves the lattice off the middle of the ring.
    return { tracks: [...tracks, [[-31, -47]]], isCase: [...isCase, false] };
  }

  test('matches a circle whose rim is clear by exactly an eighth of the reach', () => {
    const random = randomLcg(3);
    for (let run = 0; run < 60; run++) {
      const { tracks, isCase } = ringed([50 * random(), 50 * random()], 8, 1);
      const [best] = scanCircles(spaceOf(tracks), isCase, { reach: 8, permutations: 1 }).circles;
      expect(best.inside).toEqual(range(24, (i) => 2 * i));
    }
  });

  test('does so too where only a sliver about its centre is allowed', () => {
    const random = randomLcg(4);
    for (let run = 0; run < 10; run++) {
      const [x, y] = [50 * random(), 50 * random()];
      const { tracks, isCase } = ringed([x, y], 8, 1);
      // prettier-ignore
      const ring = [[x - 0.01, y - 0.01], [x + 9, y + 3], [x + 9, y + 3.1], [x - 0.01, y + 0.01], [x - 0.01, y - 0.01]];
      const request = { reach: 8, permutations: 1, withinPolygons: [[ring]] };
      const [best] = scanFor(spaceOf(tracks), isCase, request).circles;
      expect(best.inside).toHaveLength(24);
      expect(isInsideRing(best.center, ring)).toBe(true);
    }
  });

  test('never parts tracks that are equally far, however often that happens', () => {
    const inputs = gridTracks({ tracks: 8, fixes: 3 }).filter(({ length }) => length > 2);
    for (const some of fc.sample(inputs, { seed: 1, numRuns: 20 })) {
      const tracks = [...some, some[0].toReversed()];
      const isCase = tracks.map((_, track) => track < 2);
      const [best] = scanCircles(spaceOf(tracks), isCase, { reach: 2 }).circles;
      expectTrue(best, tracks, isCase, 2);
    }
  });

  test('is right with hundreds of tracks at nearly one distance', () => {
    const tracks = range(600, (i) => [[5 + ((i * 7) % 600) * 1e-6, 0]]);
    const isCase = tracks.map(([[x]]) => x < 5.00004995);
    const [best] = scanFor(spaceOf(tracks), isCase, { reach: 9, at: [[0, 0]] }).circles;
    expect(best.inside).toEqual(isCase.flatMap((sick, track) => (sick ? [track] : [])));
  });

  test('is followed by circles that overlap none before them', () => {
    const tracks = walks(randomLcg(5), 40, 4, 15);
    const isCase = range(40, (track) => track < 12);
    const { circles } = scanCircles(spaceOf(tracks), isCase, { reach: 15, sites: 6 });
    expect(circles).toHaveLength(6);
    circles.forEach((circle, rank) => {
      expectTrue(circle, tracks, isCase, 15);
      for (const { center, radius, score, p } of circles.slice(0, rank)) {
        expect(distanceToTrack(center, [circle.center])).toBeGreaterThan(radius + circle.radius);
        expect(circle.score).toBeLessThanOrEqual(score + 1e-9);
        expect(circle.p).toBeGreaterThanOrEqual(p);
      }
    });
  });
});

describe('the p-value', () => {
  test.each([
    { count: 9, cases: 3, exact: true },
    { count: 60, cases: 6, exact: false },
    { count: 900, cases: 600, exact: false },
  ])('of each site is that of a brute force over known places: %o', ({ count, cases, exact }) => {
    const random = randomLcg(count);
    const tracks = walks(random, count, 2, 30);
    const isCase = range(count, (track) => track < cases);
    const at = range(count > 100 ? 1 : 12, () => [100 * random(), 100 * random()]);
    const request = { reach: 60, at, sites: 3, permutations: 199, seed: 7 };
    const found = scanFor(spaceOf(tracks), isCase, request);
    const sets = at.flatMap((center) => setsAbout(center, tracks, 60, 1e-7));
    expect(found.exact).toBe(exact);
    expect(found.circles[0].score).toBeCloseTo(bestScore(sets, isCase), 9);

    const maxima = labelsOf(new Labellings(new Design({ isCase }), 199, 7)).map((one) =>
      bestScore(sets, one),
    );
    for (const { score, p } of found.circles) {
      const asGood = maxima.filter((highest) => highest >= score - 1e-9).length;
      expect(p).toBe(exact ? asGood / 84 : (asGood + 1) / 200);
    }
  });

  test('over the lattice is the rank of the score among whole searches with every labelling', () => {
    const tracks = walks(randomLcg(8), 7, 3, 30);
    const labellings = range(128, (bits) => range(7, (track) => ((bits >> track) & 1) === 1));
    const found = labellings
      .filter((labels) => labels.filter(Boolean).length === 3)
      .map((labels) => scanCircles(spaceOf(tracks), labels, { reach: 25 }));
    const scores = found.map(({ circles }) => circles[0].score);
    expect(new Set(scores).size).toBeGreaterThan(1);
    for (const { circles, permutations, leastP } of found) {
      expect(circles[0].p).toBe(scores.filter((one) => one > circles[0].score - 1e-9).length / 35);
      expect([permutations, leastP]).toEqual([35, 1 / 35]);
    }
  });

  test('is at most 0.05 no more often than it should be, under random labels', () => {
    const random = randomLcg(9);
    const isCase = range(24, (track) => track < 8);
    const values = range(200, (seed) => {
      const space = spaceOf(walks(random, 24, 2, 30));
      return scanCircles(space, isCase, { reach: 40, permutations: 39, seed }).circles[0].p;
    });
    // A valid test raises over 18 alarms in 200 less than once in a hundred times.
    expect(values.filter((p) => p <= 0.05).length).toBeLessThanOrEqual(18);
    expect(values.filter((p) => p <= 0.5).length).toBeGreaterThan(50);
  });

  test('comes from shuffles that make each track a case equally often', () => {
    const isCase = range(30, (track) => track >= 20);
    const all = labelsOf(new Labellings(new Design({ isCase }), 3000, 1));
    expect(new Set(all.map((labels) => labels.filter(Boolean).length))).toEqual(new Set([10]));
    // The standard deviation is 26.
    for (let track = 0; track < 30; track++)
      expect(Math.abs(all.filter((labels) => labels[track]).length - 1000)).toBeLessThan(100);
  });

  test('is 1 if the controls go wherever the cases do', () => {
    const tracks = walks(randomLcg(10), 3, 3, 20);
    const isCase = range(6, (track) => track < 3);
    const { circles } = scanCircles(spaceOf([...tracks, ...tracks]), isCase, {
      reach: 30,
      sites: 2,
    });
    expect(circles).toMatchObject([{ score: 0, p: 1 }]);
  });
});

describe('size', () => {
  const isCase = range(40, (track) => track < 10);
  const lanes = (length) => range(40, (i) => [0, length].map((x) => [x, (i * 7) % 40]));

  test('does not grow with a few tracks that roam very far', () => {
    const tilesWith = (far) => {
      const tracks = walks(randomLcg(11), 40, 3, 20);
      for (const track of [0, 1, 38, 39]) tracks[track].push([far * (track - 20), far]);
      let tiles = 0;
      scanCircles(spaceOf(tracks), isCase, { reach: 10, onProgress: () => tiles++ });
      return tiles;
    };
    expect(tilesWith(1e7)).toBeLessThan(2 * tilesWith(1e4));
  });

  test('is refused before any work, with a reach that is not refused', () => {
    const started = new Error('started');
    const onProgress = () => {
      throw started;
    };
    const attempt = (reach) => () =>
      scanCircles(spaceOf(lanes(1e8)), isCase, { reach, onProgress });
    // At a reach of 200 there are 2.8 million columns of 12 centres, each near all 40 tracks.
    expect(attempt(1)).toThrow(/over 1,000,000,000 pairs.*`reach: 500`/);
    expect(attempt(200)).toThrow(/`reach: 500`/);
    expect(attempt(500)).toThrow(started);
  });
});

test.each([
  [[true], {}, /2 tracks but 1 labels/],
  [[true, undefined], {}, /Track 1 has no label/],
  [[true, true], {}, /one case and one control/],
  [[true, false], { reach: NaN }, /`reach` is NaN/],
  [[true, false], { reach: 1e-13 }, /precision of the coordinates.*larger/],
  [[true, false], { permutations: 1e7 }, /from 1 to 999,999/],
  [[true, false], { seed: 0.5 }, /`seed` is 0.5/],
])('refuses labels %j with %j', (isCase, options, message) => {
  const space = spaceOf([[[0, 0]], [[1, 1]]]);
  expect(() => scanCircles(space, isCase, { reach: 1, ...options })).toThrow(message);
});

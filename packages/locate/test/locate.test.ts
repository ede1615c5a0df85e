import { finish } from '@tmtb/core/internal';
import { earthSpace } from '@tmtb/earth';
import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import { Clock } from '@tmtb/search/internal';
import { randomLcg } from 'd3-random';
import { describe, expect, it } from 'vitest';
import { locateFor as locateInSteps, locateSource } from '../src/internal.js';
import {
  allCases,
  alone,
  areaOf,
  cellsOf,
  holds,
  many,
  outbreak,
  planar,
  star,
  sum,
  through,
} from './scenes.js';

const locateFor = (...given) => finish(locateInSteps(...given));

describe('the region', () => {
  it('holds planted sources about as often as it says', () => {
    const random = randomLcg(1);
    const held = many(30, () => {
      const source = [400 * random() - 200, 400 * random() - 200];
      const { space, isCase } = outbreak(random, source);
      const { contours } = locateSource(space, { isCase }, { reach: 50, permutations: 0 });
      return contours.map((contour) => holds(contour, source));
    });
    const [half, , most] = [0, 1, 2].map((i) => held.filter((one) => one[i]).length);
    expect(most).toBeGreaterThanOrEqual(26);
    expect(half).toBeGreaterThanOrEqual(10);
    expect(half).toBeLessThanOrEqual(25);
  });

  it('holds its level of the surface, and has the size of its polygons', () => {
    const tracks = [...star([0, 0]), ...star([90_000, 40_000])];
    const { region, contours, surface } = alone(tracks, { reach: 50, level: 0.9 });
    const cells = cellsOf(surface);
    expect(sum(cells.map(({ chance }) => chance))).toBeCloseTo(1, 9);
    expect(contours.map(({ level }) => level)).toEqual([0.5, 0.8, 0.9, 0.95]);
    for (const contour of contours) {
      const inside = cells.filter(({ at }) => holds(contour, at));
      expect(sum(inside.map(({ chance }) => chance))).toBeCloseTo(contour.level, 1);
      expect(sum(contour.polygons.flat().map(areaOf)) / contour.size).toBeCloseTo(1, 5);
    }
    expect(region.patches.map(({ share }) => share)).toEqual([
      expect.closeTo(0.45, 1),
      expect.closeTo(0.45, 1),
    ]);
  });

  it('widens with the error of the fixes, and with their straying', () => {
    const sizeOf = (tracks, error) => alone(tracks, { reach: 50, error }).region.size;
    const zigzags = star([0, 0]).map((track) =>
      track.map(([x, y], i) => (i % 2 ? [x, y] : [x - y / 2, y + x / 2])),
    );
    expect(sizeOf(star([0, 0]), 40)).toBeGreaterThan(1.5 * sizeOf(star([0, 0]), 0));
    expect(alone(zigzags, { reach: 50 }).straying).toBeGreaterThan(10);
    expect(alone(star([0, 0]), { reach: 50 }).straying).toBe(0);
  });

  it('stays where the source may lie', () => {
    const tracks = [...star([0, 0], 8), ...star([5000, 0], 5)];
    const limits = {
      avoidBalls: [{ center: [0, 0], radius: 1000 }],
      at: [
        [0, 0],
        [5000, 0],
      ],
    };
    const found = locateFor(
      planar(tracks),
      allCases(tracks),
      { reach: 50, ...limits },
      new Clock({}),
    );
    expect(Math.hypot(found.center[0] - 5000, found.center[1])).toBeLessThan(25);
    expect(found.probabilities[0]).toBe(0);
  });

  it('shares the chance between small ponds by their size, and keeps to their shores', () => {
    const pond = (west, side) => [
      [
        [0, 0],
        [1, 0],
        [1, 1],
        [0, 1],
        [0, 0],
      ].map(([x, y]) => [west + side * (x - 0.5), side * (y - 0.5)]),
    ];
    const tracks = [...star([0, 0]), ...star([5000, 0])];
    const request = { reach: 100, level: 0.99, withinPolygons: [pond(0, 15), pond(5000, 45)] };
    const { region, surface } = locateFor(planar(tracks), allCases(tracks), request, new Clock({}));
    const small = sum(cellsOf(surface).map(({ at, chance }) => (at[0] < 2500 ? chance : 0)));
    expect(Math.abs(small - 0.1)).toBeLessThan(0.03);
    expect(Math.abs(region.size / (15 ** 2 + 45 ** 2) - 1)).toBeLessThan(0.15);
  });

  it('is drawn at a wider reach only if the source reaches farther than was given', () => {
    const random = randomLcg(2);
    const homes = many(600, () => [[2000 * random() - 1000, 2000 * random() - 1000]]);
    const isCase = homes.map(([home]) => random() < (Math.hypot(...home) < 400 ? 0.7 : 0.02));
    const [narrow, right] = [100, 400].map((reach) =>
      locateSource(planar(homes), { isCase }, { reach, permutations: 0 }),
    );
    expect([narrow.widerReach, right.widerReach]).toEqual([400, undefined]);
    expect(holds(narrow.region, [0, 0])).toBe(true);
  });

  it.each([
    [8, 47],
    [180, -16],
    [20, 80],
  ])('is on the Earth at %d, %d what it is in the plane', (east, north) => {
    const toDegrees = ([x, y]) => [
      ((east + x / (111_500 * Math.cos((north * Math.PI) / 180)) + 540) % 360) - 180,
      north + y / 111_200,
    ];
    const tracks = star([0, 0]);
    const flight = [toDegrees([3000, 0]), [-70, -33]];
    const set = {
      ...toTrackSet([...tracks.map((track) => track.map(toDegrees)), flight]),
      geographic: true,
    };
    const options = { reach: 50, error: 5, permutations: 0 };
    const study = { isCase: [...allCases(tracks).isCase, true] };
    const { region } = locateSource(earthSpace(set), study, options);
    const flat = locateSource(
      planar([
        ...tracks,
        [
          [3000, 0],
          [9e6, 0],
        ],
      ]),
      study,
      options,
    );
    expect([east, east - 360].some((x) => holds(region, [x, north]))).toBe(true);
    expect(region.size / flat.region.size).toBeCloseTo(1, 0);
  });
});

describe('the cases', () => {
  it('are told from controls that share another place with them', () => {
    const cases = star([0, 0], 6, 300).map((track, i) => [...track, ...star([3000, 0], 6, 300)[i]]);
    const tracks = [...cases, ...star([3000, 0], 20, 300)];
    const isCase = tracks.map((_, i) => i < 6);
    const { center, p, presences } = locateSource(
      planar(tracks),
      { isCase },
      { reach: 50, permutations: 99 },
    );
    expect(Math.hypot(...center)).toBeLessThan(50);
    expect(p).toBe(0.01);
    expect(presences.map(({ chance }) => chance > 0.5)).toEqual(isCase);
  });

  it('count once for each group', () => {
    const tracks = [...star([0, 0], 9), ...star([9000, 0], 5)];
    const group = tracks.map((_, i) => (i < 9 ? i % 2 : i));
    const eastOf = (study) => locateSource(planar(tracks), study, { reach: 50 }).center[0];
    expect(Math.abs(eastOf(allCases(tracks)))).toBeLessThan(50);
    expect(Math.abs(eastOf({ ...allCases(tracks), group }) - 9000)).toBeLessThan(50);
  });

  it('are explained by time spent, if all pass and only they stay', () => {
    const tracks = star([0, 0], 24).map((track) => track.toSpliced(3, 0, [0, 0]));
    const isCase = tracks.map((_, i) => i % 3 === 0);
    const times = Float64Array.from(
      isCase.flatMap((sick) => many(8, (i) => 1000 * (60 * i + (sick && i > 3 ? 3600 : 0)))),
    );
    const space = euclideanSpace({ ...toTrackSet(tracks), times });
    const { exposure, center, presences, p } = locateSource(
      space,
      { isCase },
      { reach: 50, permutations: 99 },
    );
    expect(exposure.better).toBe('time');
    expect(Math.hypot(...center)).toBeLessThan(50);
    expect(presences[0].seconds / 3690).toBeCloseTo(1, 0);
    expect(p).toBeLessThanOrEqual(0.05);
  });
});

describe('p', () => {
  it('ranks each labelling among all the others', () => {
    const random = randomLcg(3);
    const space = planar(
      many(6, () => through([200 * random(), 200 * random()], 3 * random(), 150)),
    );
    const pairs = many(6, (a) => many(a, (b) => [a, b])).flat();
    const ps = pairs.map(
      (pair) => locateSource(space, { isCase: many(6, (i) => pair.includes(i)) }, { reach: 50 }).p,
    );
    expect(new Set(ps).size).toBeGreaterThan(5);
    for (const p of ps) expect(ps.filter((other) => other <= p).length / 15).toBeCloseTo(p, 9);
  });

  it('is no finding where the strata explain the cases', () => {
    const tracks = [...star([0, 0], 12, 200), ...star([5000, 0], 24, 200)];
    const isCase = tracks.map((_, i) => (i < 12 ? i % 4 > 0 : i === 20));
    const pOf = (strata) =>
      locateSource(planar(tracks), { isCase, strata }, { reach: 50, permutations: 99 }).p;
    expect(pOf(undefined)).toBeLessThanOrEqual(0.05);
    expect(pOf(tracks.map((_, i) => i < 12))).toBeGreaterThan(0.2);
  });
});

describe('known places', () => {
  it('share the chance with a place that is not on the list', () => {
    const ask = (at) => alone(star([0, 0], 8), { reach: 50, at });
    const listed = ask([
      [400, 0],
      [5, 5],
    ]);
    expect(listed.probabilities[1]).toBeGreaterThan(0.9);
    expect(sum(listed.probabilities) + listed.unlisted).toBeCloseTo(1, 9);
    expect(
      ask([
        [400, 0],
        [0, 9000],
      ]).unlisted,
    ).toBeGreaterThan(0.9);
  });
});

describe('limits', () => {
  it('stops in any stage, and says which', () => {
    const { space, isCase } = outbreak(randomLcg(1), [0, 0]);
    for (const stage of ['map', 'places', 'shuffles']) {
      let isTime = false;
      const onProgress = (progress) => (isTime ||= progress.stage === stage);
      const found = locateSource(
        space,
        { isCase },
        { reach: 50, at: [[0, 0]], onProgress, shouldStop: () => isTime },
      );
      expect([found.stopped, found.p]).toEqual([stage, undefined]);
      expect(found.region.size).toBeGreaterThan(0);
    }
  });

  it('refuses a map that is too large, with a reach that fits', () => {
    const convoy = many(2, (i) => [
      [0, i],
      [1e7, 1e7 + i],
    ]);
    const messageAt = (reach) => {
      let hasBegun = false;
      try {
        alone(convoy, { reach, onProgress: () => (hasBegun = true), shouldStop: () => hasBegun });
      } catch ({ message }) {
        return message;
      }
    };
    const [, fitting] = messageAt(1).match(/would fit: give `reach: (\d+)`/);
    expect(messageAt(+fitting)).toBeUndefined();
  });

  it('maps one case of one fix', () => {
    expect(holds(alone([[[3, 4]]], { reach: 1 }).contours[0], [3, 4])).toBe(true);
  });

  it.each([{ level: 95 }, { error: -1 }, { permutations: 1.5 }, { reach: 0 }])(
    'refuses %j',
    (bad) => {
      expect(() => alone(star([0, 0]), { reach: 50, ...bad })).toThrow(
        `\`${Object.keys(bad)[0]}\` is`,
      );
    },
  );
});

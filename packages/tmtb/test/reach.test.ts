import { resultGeoJson } from '@tmtb/io/write';
import {
  distanceToTrack,
  forAll,
  isInsideRing,
  metresToTrack,
  pointFrom,
  range,
  scatteredTracks,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { explain, solve } from '../src/index.js';

const countNear = (center, tracks, reach) =>
  tracks.filter((track) => distanceToTrack(center, track) <= reach).length;
const holds = ({ polygons }, point) =>
  polygons.some((rings) => rings.filter((ring) => isInsideRing(point, ring)).length % 2 === 1);
const noise = (seed) => (Math.sin(seed * 12.9898) * 43_758.5453) % 1;
// prettier-ignore
const LANES = [[[0, 0], [100, 0]], [[0, 2], [100, 2]], [[0, 50], [100, 50]]];

describe('reach', () => {
  test('counts a track at exactly that distance', () => {
    expect(solve(LANES, { reach: 1 }).reach.tracks).toBe(2);
    expect(solve(LANES, { reach: 0.999 }).reach.tracks).toBe(1);
  });

  test.each([1, 2, 3])(
    'recovers source %i on the Earth, though one case in five is unrelated',
    (seed) => {
      const source = [179.99 * noise(seed), 80 * noise(seed + 9)];
      const tracks = range(20, (track) => {
        const random = (i) => noise(1000 * seed + 20 * track + i);
        const wander = range(6, (i) =>
          pointFrom(source, 7 * random(i), 3000 + 2e4 * Math.abs(random(i + 6))),
        );
        return track % 5 === 0 ? wander : wander.with(3, pointFrom(source, 7 * random(13), 40));
      });
      const { center, reach, skipped } = solve(tracks, { geographic: true, reach: 60 });
      expect(metresToTrack(center, [source])).toBeLessThan(100);
      expect([reach.tracks, reach.atMost, skipped]).toEqual([16, 16, ['0', '5', '10', '15']]);
    },
  );

  test('only judges the ball that skip chooses', () => {
    const { radius, reach } = solve(LANES, { reach: 5, skip: 0 });
    expect([radius, reach]).toEqual([expect.closeTo(25, 6), { distance: 5, tracks: 0, atMost: 2 }]);
  });

  test('ranks sites by their counts, within the regions', () => {
    const avoid = { center: [0, 0], radius: 30 };
    const { sites } = solve(LANES, { reach: 2, sites: 3, apart: 45, avoid });
    expect(sites.map(({ reach }) => reach.tracks)).toEqual([2, expect.any(Number), 1]);
    for (const { center, reach } of sites) {
      expect(countNear(center, LANES, 2 + 1e-6)).toBe(reach.tracks);
      expect(Math.hypot(...center)).toBeGreaterThan(30 - 1e-6);
    }
  });

  test('that is stopped claims no proof', () => {
    const tangle = range(30, (t) => range(9, (i) => [noise(t + i / 9), noise(t - i / 7)]));
    const { reach, proven, center, report } = explain(tangle, {
      reach: 0.01,
      shouldStop: () => true,
    });
    expect([proven, report.verdict]).toEqual([
      false,
      expect.stringMatching(/may have more tracks/),
    ]);
    expect(reach.tracks).toBe(countNear(center, tangle, 0.01 + 1e-9));
    expect(reach.atMost).toBeGreaterThanOrEqual(solve(tangle, { reach: 0.01 }).reach.tracks);
  });
});

describe('the area of a reach', () => {
  test('on a road is a long strip', () => {
    const { area } = solve(LANES, { reach: 3 });
    // The two lanes' ends overlap in half a lens each.
    const lens = 18 * Math.acos(1 / 3) - Math.sqrt(32);
    expect(area.polygons).toHaveLength(1);
    expect(area.size / (400 + lens)).toBeCloseTo(1, 2);
  });

  test('holds the points that are clearly within reach, and none that are clearly not', () => {
    const inputs = fc.tuple(scatteredTracks({ tracks: 3, fixes: 6 }), uniform(5, 40));
    let inside = 0;
    forAll(inputs, 12, ([tracks, reach]) => {
      const { area, skipped } = solve(tracks, { reach });
      const near = tracks.filter((_, track) => !skipped.includes(String(track)));
      for (const point of range(300, (i) => [140 * noise(i), 140 * noise(i + 0.5)])) {
        const excess = Math.max(...near.map((track) => distanceToTrack(point, track))) - reach;
        if (Math.abs(excess) > 1.5 * area.resolution) expect(holds(area, point)).toBe(excess < 0);
        if (excess < 0) inside++;
      }
    });
    expect(inside).toBeGreaterThan(50);
  });

  test('leaves out what is avoided', () => {
    const { area } = solve(LANES, { reach: 3, avoid: { center: [50, 1], radius: 10 } });
    expect(area.polygons).toHaveLength(2);
    expect([holds(area, [50, 1]), holds(area, [65, 1])]).toEqual([false, true]);
  });

  test('is measured in metres, and cut at the 180th meridian in GeoJSON', () => {
    const result = explain([[[179.9999, 60]]], { geographic: true, reach: 500 });
    expect(result.area.size / (Math.PI * 500 ** 2)).toBeCloseTo(1, 1);
    const { features } = JSON.parse(resultGeoJson(result));
    const { coordinates } = features.find(({ properties }) => properties.kind === 'area').geometry;
    expect(coordinates).toHaveLength(2);
    expect(coordinates.flat(2).every(([x]) => Math.abs(x) <= 180)).toBe(true);
  });
});

describe('known places', () => {
  const point = fc.tuple(uniform(-100, 100), uniform(-100, 100));
  const inputs = fc.tuple(
    scatteredTracks({ tracks: 5, fixes: 4 }),
    fc.array(point, { minLength: 1, maxLength: 8 }),
  );

  test('are ranked by their radius', () => {
    forAll(inputs, 30, ([tracks, at]) => {
      const radii = at.map((center) =>
        Math.max(...tracks.map((track) => distanceToTrack(center, track))),
      );
      const { sites } = solve(tracks, { at, sites: 9 });
      expect(sites.map(({ radius }) => radius)).toEqual(
        radii.sort((a, b) => a - b).map((r) => expect.closeTo(r, 9)),
      );
    });
  });

  test('or by their counts within a reach', () => {
    forAll(inputs, 30, ([tracks, at]) => {
      const counts = at.map((center) => countNear(center, tracks, 30)).sort((a, b) => b - a);
      const { sites, reach } = solve(tracks, { at, sites: 9, reach: 30 });
      expect([sites.map((site) => site.reach.tracks), reach.atMost]).toEqual([counts, counts[0]]);
    });
  });

  test('keep their names, and obey the regions', () => {
    const at = [
      { center: [10, 25], name: 'dam' },
      { center: [90, 20], name: 'pan' },
    ];
    expect(solve(LANES, { at }).name).toBe('dam');
    const avoid = { center: [10, 25], radius: 1 };
    expect(solve(LANES, { at, avoid })).toMatchObject({ name: 'pan', radius: 30 });
    expect(() => solve(LANES, { at: [[10, 25]], avoid })).toThrow(/^`avoid` leaves none of the/);
  });

  test.each([
    [[], /has no places/],
    [[[1, 2, 3]], /place 1 .*2 coordinates/],
    [
      [
        [1, 2],
        [40, 116],
      ],
      /place 2 .*longitude, then latitude/,
    ],
  ])('are refused as %j', (at, message) => {
    expect(() => solve([[[0, 0]]], { at, geographic: true })).toThrow(message);
  });
});

test('controls are counted within reach, and the nearest is always given', () => {
  const options = {
    controls: [
      [
        [0, 5],
        [100, 5],
      ],
      [
        [0, 9],
        [100, 9],
      ],
    ],
    skip: 1,
  };
  expect(solve(LANES, options).controls).toEqual({
    passing: 0,
    tracks: 2,
    nearest: expect.closeTo(4, 9),
  });
  expect(solve(LANES, { ...options, reach: 4.5 }).controls.passing).toBe(1);
});

describe('advice', () => {
  const about = (tracks, pattern) => explain(tracks).warnings.filter((text) => pattern.test(text));

  test('calls a crossing among many chance, and one that stands alone nothing', () => {
    const zigzags = range(3, (t) => range(40, (i) => [noise(t + i / 41), noise(t - i / 43)]));
    expect(about(zigzags, /chance.*`reach`/)).toHaveLength(1);
    const star = range(5, (t) => [-1, 1].map((side) => [side * Math.cos(t), side * Math.sin(t)]));
    expect(about(star, /chance/)).toEqual([]);
  });

  test('names several strays, if they are a modest share', () => {
    const herd = range(12, (i) => [[Math.cos(i), Math.sin(i)]]);
    const strays = (count) => range(count, (i) => [[50 * Math.cos(i), 50 * Math.sin(i)]]);
    expect(
      about([...herd, ...strays(3)], /Without 3 of the 15 tracks.* 1.000 .*`skip: 3`/),
    ).toHaveLength(1);
    expect(about([...herd, ...strays(6)], /Without 6 of the 18/)).toHaveLength(1);
    expect(about([...herd, ...strays(7)], /Without/)).toEqual([]);
  });

  test('names a stray, but does not commend the chance crossing that is left', () => {
    const zigzags = range(3, (t) => range(40, (i) => [noise(t + i / 41), noise(t - i / 43)]));
    expect(about([...zigzags, [[90, 0]]], /Without "3".*happen to cross.*`reach`/)).toHaveLength(1);
  });

  test('says once that other places do as well', () => {
    const zigzags = range(3, (t) => range(40, (i) => [noise(t + i / 41), noise(t - i / 43)]));
    expect(about(zigzags, /about as well/)).toHaveLength(1);
  });

  test('says once that no track came near a known place', () => {
    expect(explain(LANES, { at: [[0, 900]], reach: 1 }).warnings).toEqual([
      expect.stringMatching(/No track came within/),
    ]);
  });
});

test('the size of an area follows the curve of the Earth', () => {
  const { area } = solve([[[20, 10]]], { geographic: true, reach: 5e6 });
  const cap = 2 * Math.PI * 6_371_000 ** 2 * (1 - Math.cos(5e6 / 6_371_000));
  expect(area.size / cap).toBeCloseTo(1, 1);
});

test('an area may be the whole Earth', () => {
  const { area } = solve([[[20, 10]]], { geographic: true, reach: 3e7 });
  expect([area.size / 5.1e14, area.farthest / 2e7]).toEqual([
    expect.closeTo(1, 1),
    expect.closeTo(1, 1),
  ]);
});

test('the area of a slanting road on the Earth is one strip', () => {
  const lane = (aside) =>
    [0, 2e4].map((along) => pointFrom(pointFrom([10, 50], 55, along), 145, aside));
  const tracks = [lane(0), lane(16)];
  const { area } = solve(tracks, { geographic: true, reach: 10 });
  // Each lane's reach is extended by twice the Earth's tolerance of a centimetre.
  const width = 2 * 10.02 - 16;
  expect([area.polygons.length, area.size / (width * 2e4)]).toEqual([1, expect.closeTo(1, 2)]);
});

test('the proof names the tracks that were skipped, not those that might have been', () => {
  const { report } = explain([[[0, 0]], [[0, 0]], [[0, 0]], [[9, 9]]], { skip: 2 });
  expect(report.verdict).toBe('no smaller circle touches all but 1 track');
  expect(report.findings).toEqual([
    { label: 'Skipped', personal: true, items: ['only 1 of the 2 allowed', '3'] },
  ]);
});

test('a second place that as many tracks came near is pointed out', () => {
  const crossingAt = (x) => [
    [
      [x - 50, 0],
      [x + 50, 0],
    ],
    [
      [x, -50],
      [x, 50],
    ],
  ];
  const warningsOn = (tracks) => explain(tracks, { reach: 10 }).warnings;
  expect(warningsOn([...crossingAt(0), ...crossingAt(5000)])).toEqual([
    expect.stringMatching(/^Another place, .* away, does about as well: 2 tracks came within 10/),
    expect.stringMatching(/likely a chance crossing/),
  ]);
  expect(warningsOn([...crossingAt(0), crossingAt(5000)[0]])).toEqual([]);
});

test('a reach does not silence the warning about chance when its area is wide', () => {
  // Two tracks share a long road, and cross once on it.
  const road = [
    [
      [0, 0],
      [9000, 2],
    ],
    [
      [0, 2],
      [9000, 0],
    ],
  ];
  const { warnings, report } = explain(road, { reach: 10 });
  expect(report.headline).toMatch(/^2 of 2 tracks came within 10.* no place has more/);
  expect(warnings).toEqual([expect.stringMatching(/chance crossing.* up to 45\d\d units away/)]);
});

import {
  distanceToTrack,
  forAll,
  leastAlong,
  metresBetween,
  metresToTrack,
  pointFrom,
  range,
  scatteredTracks,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { explain, solve } from '../src/index.js';
import { layAt, SPACES, timed, visitors } from './simulate.js';

// prettier-ignore
const rectangle = (west, south, east, north) => [[west, south], [east, south], [east, north], [west, north], [west, south]];
const polygon = (...rings) => ({ type: 'Polygon', coordinates: rings });
const DEPOT = { at: [0, 0], spread: 2 };
const WELL = { at: [4000, 1000], spread: 8 };
const MARKET = { at: [1000, 5000], spread: 20 };

describe.each(SPACES)('$name', ({ geographic, lay }) => {
  const laid = (tracks) => tracks.map((track) => track.map(lay));
  const between = (a, b) => (geographic ? metresBetween(a, b) : distanceToTrack(a, [b]));
  const expectAt = (ball, { at, spread }) => {
    expect(ball.proven).toBe(true);
    expect(ball.radius).toBeLessThan(spread + 0.02);
    expect(between(ball.center, lay(at))).toBeLessThan(3 * spread);
  };

  test('skipping finds the source that all but the strangers visited', () => {
    const strangers = visitors(3, [{ at: [-9000, 300], spread: 2000 }], 2);
    const tracks = laid([...strangers, ...visitors(20, [WELL], 1)]);
    const ball = explain(tracks, { geographic, skip: 3 });
    expectAt(ball, WELL);
    expect(ball.skipped).toEqual(['0', '1', '2']);
    expect(ball.touches.map(({ skipped }) => skipped)).toEqual(range(23, (track) => track < 3));
    expect(ball.touches.some(({ skipped, binding }) => skipped && binding)).toBe(false);
  });

  test('sites recover three sources, best first', () => {
    const tracks = laid(visitors(15, [MARKET, DEPOT, WELL], 3));
    const { sites } = solve(tracks, { geographic, sites: 3, apart: 1500 });
    [DEPOT, WELL, MARKET].forEach((source, rank) => expectAt(sites[rank], source));
    expect(sites.map(({ atLimit }) => atLimit)).toEqual([false, false, false]);
  });

  test('avoiding the depot, and skipping, finds the well that controls pass by', () => {
    const tracks = laid([...visitors(15, [DEPOT, WELL], 4), ...visitors(1, [DEPOT], 5)]);
    const controls = laid(visitors(6, [{ ...DEPOT, spread: 0 }], 6));
    const avoid = { center: lay(DEPOT.at), radius: 1500 };
    const ball = solve(tracks, { geographic, avoid, skip: 1, controls });
    expectAt(ball, WELL);
    expect(ball).toMatchObject({ skipped: ['15'], controls: { passing: 0, tracks: 6 } });
  });

  test('a site on the slope of the first is marked', () => {
    const { sites } = solve(laid([[[-10, 0]], [[10, 0]]]), { geographic, sites: 2, apart: 40 });
    expect(sites[1]).toMatchObject({ atLimit: true, proven: true });
    expect(sites[1].radius).toBeCloseTo(Math.hypot(10, 40), 1);
    expect(between(sites[0].center, sites[1].center)).toBeGreaterThanOrEqual(40 - 1e-6);
  });

  test('controls are counted at each site', () => {
    // prettier-ignore
    const tracks = laid([[[0, 5], [500, 400], [1000, 9]], [[0, -5], [500, -400], [1000, -9]]]);
    // prettier-ignore
    const controls = laid([[[0, -50], [0, 50]], [[-50, 1], [1050, 1]], [[9, 90]]]);
    const { sites } = solve(tracks, { geographic, sites: 2, apart: 300, controls });
    expect(sites.map((site) => site.controls)).toEqual([
      { passing: 2, tracks: 3, nearest: expect.closeTo(0, 6) },
      { passing: 1, tracks: 3, nearest: expect.closeTo(1, 6) },
    ]);
  });
});

describe('areas on the Earth', () => {
  const origins = fc.oneof(
    fc.tuple(uniform(-170, 170), uniform(-80, 80)),
    fc.constantFrom([180, 20], [-180, -65]),
  );
  const cases = fc.tuple(
    origins,
    scatteredTracks({ tracks: 4, fixes: 2 }),
    fc.constantFrom(1, 900),
  );
  const place = (origin, flat, scale) =>
    flat.map((track) => track.map(([x, y]) => layAt(origin)([scale * x, scale * y])));
  const radiusAt = (center, tracks) => Math.max(...tracks.map((t) => metresToTrack(center, t)));
  const expectNoWorse = (ball, tracks, sampled) => {
    expect(ball.proven).toBe(true);
    expect(ball.radius).toBeCloseTo(radiusAt(ball.center, tracks), 3);
    expect(ball.lowerBound).toBeLessThanOrEqual(sampled + 1e-6);
  };

  test('no point of an avoided circle does better', () => {
    forAll(cases, 6, ([origin, flat, scale]) => {
      const tracks = place(origin, flat, scale);
      const avoid = { center: origin, radius: 150 * scale };
      const ball = solve(tracks, { geographic: true, avoid });
      const around = (share) => radiusAt(pointFrom(origin, 360 * share, avoid.radius), tracks);
      expectNoWorse(ball, tracks, leastAlong(around, 12));
      expect(metresBetween(ball.center, origin)).toBeGreaterThanOrEqual(avoid.radius - 1e-6);
    });
  });

  test('no point of a shore along a parallel does better', () => {
    forAll(cases, 6, ([[lon, lat], flat, scale]) => {
      const tracks = place([lon, lat], flat, scale);
      const [half, shore] = [0.005 * scale, lat + 0.001 * scale];
      const within = polygon(rectangle(lon - half, shore, lon + half, shore + half));
      const ball = solve(tracks, { geographic: true, within });
      const along = (share) => radiusAt([lon + (2 * share - 1) * half, shore], tracks);
      expectNoWorse(ball, tracks, leastAlong(along, 12));
      expect(ball.center[1]).toBeGreaterThanOrEqual(shore);
    });
  });

  test('the cut in an area at the 180th meridian is no way through it', () => {
    const avoid = [polygon(rectangle(179, -1, 180, 2)), polygon(rectangle(-180, -1, -179, 2))];
    const ball = solve([[[180, 0]]], { geographic: true, avoid });
    expect(ball.proven).toBe(true);
    expect(ball.radius).toBeCloseTo(metresBetween([180, 0], [180, -1]), 0);
  });

  test('a cap over the pole is avoided', () => {
    const avoid = polygon(rectangle(-180, 89, 180, 90));
    const ball = solve([[[30, 89.8]]], { geographic: true, avoid });
    expect(ball.proven).toBe(true);
    expect(ball.radius).toBeCloseTo(metresBetween([30, 89.8], [30, 89]), 0);
  });

  test('land on the other side of the Earth is found', () => {
    const within = polygon(rectangle(170, -5, 175, 5));
    const ball = solve([[[0, 40]]], { geographic: true, within });
    expect(ball.proven).toBe(true);
    expect(Math.abs(ball.radius - metresBetween([0, 40], [170, 5]))).toBeLessThan(20);
  });
});

describe('what cannot be answered', () => {
  // prettier-ignore
  const pair = [[[0, 0]], [[2, 0]]];
  const square = polygon(rectangle(0, 0, 1, 1));

  test.each([
    [{ method: 'voronoi', skip: 1 }, /voronoi method cannot answer `skip`/],
    [{ method: 'approx', sites: 2 }, /approx method cannot answer `sites`/],
    [{ method: 'lptype', avoid: square }, /cannot answer `avoid`/],
    [{ method: 'grid', within: square }, /cannot answer `within`/],
    [{ avoid: square, within: square }, /leave no place/],
    [{ skip: 2 }, /from 0 to 1/],
    [{ skip: 0.5 }, /whole number/],
    [{ apart: 3 }, /`sites`/],
    [{ avoid: { center: [1], radius: 2 } }, /2 coordinates/],
    [{ within: { type: 'LineString', coordinates: [] } }, /only polygons/],
    [{ within: { type: 'FeatureCollection', features: [] } }, /no polygon/],
    [{ geographic: true, within: polygon(rectangle(5e5, 4e6, 6e5, 5e6)) }, /WGS84/],
    [{ maxGap: 60 }, /`maxGap` needs times/],
    [{ controls: [[[0, 0, 0]]] }, /controls are not in the coordinates/],
  ])('%j', (options, message) => {
    expect(() => solve(pair, options)).toThrow(message);
  });

  test('more sites than fit', () => {
    const { sites, warnings } = explain(pair, { within: square, sites: 3, apart: 5 });
    expect(sites).toHaveLength(1);
    expect(warnings).toEqual([expect.stringMatching(/Only 1 of 3 sites/)]);
  });
});

test('the window and the limits apply to controls too', () => {
  const tracks = timed({ a: [[0, 0, 5]], b: [[2, 0, 5]] });
  // prettier-ignore
  const controls = timed({ early: [[1, 0, 0]], leaps: [[1, -9, 4], [1, 9, 8]], there: [[1, 0, 6]] });
  const ball = explain(tracks, { controls, from: 3_600_000, maxGap: 3600 });
  expect(ball.controls).toEqual({ passing: 1, tracks: 2, nearest: 0 });
  expect(ball.warnings).toContainEqual(expect.stringMatching(/controls.*"early"/));
});

import { distanceToTrack, forAll, range, uniform } from '@tmtb/oracles';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { explain, solve } from '../src/index.js';
import { HOUR, timed } from './simulate.js';

const hoursLeft = ({ tracks }) => [...tracks.times].map((time) => time / HOUR);

test('trimming copies the fixes only if it drops some, and keeps shared memory shared', () => {
  const shared = (values) => {
    const array = new Float64Array(new SharedArrayBuffer(8 * values.length));
    array.set(values);
    return array;
  };
  const [coords, times] = [shared([0, 0, 1, 0, 2, 0, 5, 5]), shared([0, 1000, 9000, 1000])];
  const given = { coords, times, offsets: Uint32Array.of(0, 3, 4), dimension: 2 };
  const cut = explain(given, { maxGap: 2 }).tracks;
  expect([cut.coords === coords, cut.times === times, [...cut.breaks]]).toEqual([true, true, [2]]);
  const { tracks } = explain(given, { from: 500 });
  expect([...tracks.coords]).toEqual([1, 0, 2, 0, 5, 5]);
  for (const array of [tracks.coords, tracks.times])
    expect(array.buffer).toBeInstanceOf(SharedArrayBuffer);
});

describe('a window', () => {
  // prettier-ignore
  const tracks = timed({
    early: [[0, 9, 0]],
    walker: [[0, 0, 1], [10, 0, 2], [20, 0, 3], [30, 0, 4]],
    post: [[0, 0, 2]],
  });

  test('includes both its ends, and cuts no leg in two', () => {
    const ball = explain(tracks, { from: 2 * HOUR, to: new Date(3 * HOUR) });
    expect(ball.radius).toBeCloseTo(5, 9);
    expect(ball.dropped).toEqual({ 'outside the time window': 3 });
  });

  test('reports the track that it empties', () => {
    const { emptied, warnings, touches } = explain(tracks, { from: HOUR });
    expect(emptied).toEqual(['early']);
    expect(warnings[0]).toMatch(/no fix from 1970-01-01 01:00:00 UTC: "early"/);
    expect(touches.map(({ id }) => id)).toEqual(['walker', 'post']);
  });

  test('joins no fixes across one that it drops', () => {
    // prettier-ignore
    const unsorted = timed({ a: [[-9, 0, 1], [0, 50, NaN], [9, 0, 2]], b: [[0, 0, 1]] });
    expect(explain(unsorted, { from: 0 })).toMatchObject({
      radius: expect.closeTo(4.5, 9),
      dropped: { 'no time': 1 },
    });
  });

  test('that holds nothing says when the tracks run', () => {
    expect(() => solve(tracks, { from: 9 * HOUR })).toThrow(/run from .*00:00:00 up to .*04:00:00/);
    expect(() => solve(tracks, { from: 2, to: 1 })).toThrow(/Swap/);
  });
});

test('a leg longer than maxGap is not drawn, and one just as long is', () => {
  // prettier-ignore
  const tracks = timed({ a: [[-10, 0, 0], [10, 0, 6]], b: [[0, 0, 0]] });
  expect(solve(tracks, { maxGap: 6 * 3600 }).radius).toBeCloseTo(0, 9);
  expect(solve(tracks, { maxGap: 6 * 3600 - 1 }).radius).toBeCloseTo(5, 9);
});

describe('maxSpeed', () => {
  const maxSpeed = 5 / 3600;

  test.each([0, 1, 4, 8, 9])('drops only the wild fix, at hour %i of 9', (wild) => {
    const fixes = range(10, (hour) => [hour, hour === wild ? 500 : 0, hour]);
    const ball = explain(timed({ a: fixes }), { maxSpeed });
    expect(hoursLeft(ball)).toEqual(range(10, (hour) => hour).toSpliced(wild, 1));
    expect(ball.dropped).toEqual({ 'too fast': 1 });
  });

  test('drops a run of wild fixes', () => {
    const fixes = range(12, (hour) => [hour, hour >= 5 && hour <= 6 ? 500 : 0, hour]);
    expect(hoursLeft(explain(timed({ a: fixes }), { maxSpeed }))).toEqual([
      0, 1, 2, 3, 4, 7, 8, 9, 10, 11,
    ]);
  });

  test('leaves no faster leg, and counts every fix', () => {
    const walks = fc.array(fc.tuple(uniform(0, 12), uniform(0, 12)), {
      minLength: 1,
      maxLength: 30,
    });
    forAll(walks, 100, (points) => {
      const fixes = points.map((point, hour) => [...point, hour]);
      const ball = explain(timed({ a: fixes }), { maxSpeed });
      const hours = hoursLeft(ball);
      expect(hours.length + (ball.dropped['too fast'] ?? 0)).toBe(points.length);
      hours.slice(1).forEach((hour, i) => {
        const length = distanceToTrack(points[hour], [points[hours[i]]]);
        expect(length / (hour - hours[i])).toBeLessThanOrEqual(5 + 1e-12);
      });
    });
  });

  test('is in metres a second on the Earth', () => {
    // prettier-ignore
    const tracks = timed({ a: [[179.5, 0, 0], [-179.5, 0, 1]] });
    expect(explain(tracks, { geographic: true, maxSpeed: 31 }).dropped).toEqual({});
    expect(explain(tracks, { geographic: true, maxSpeed: 30.9 }).dropped).toEqual({
      'too fast': 1,
    });
  });
});

test.each([
  [Infinity, { maxSpeed: 1 }],
  [NaN, { from: 3 * HOUR }],
  [NaN, { from: HOUR }],
  [91, { maxSpeed: 1, geographic: true }],
])('a fix at %d is refused by its own number, whatever %j would drop', (y, options) => {
  const tracks = timed({ a: range(5, (hour) => [0, hour === 2 ? y : 1, hour]) });
  expect(() => solve(tracks, options)).toThrow(/fix 2: /);
});

test('the input is not modified', () => {
  const tracks = timed({ a: range(9, (hour) => [hour, hour === 4 ? 99 : 0, hour]) });
  const packed = {
    ...tracks,
    coords: Float64Array.from(tracks.coords),
    times: Float64Array.from(tracks.times),
  };
  const before = structuredClone(packed);
  solve(packed, { from: HOUR, maxSpeed: 0.01, maxGap: 3600 });
  expect(packed).toEqual(before);
});

test('GeoJSON is filtered by its properties, and by dates as text', () => {
  const fix = (id, status, time, lon) => ({
    type: 'Feature',
    properties: { id, status, time },
    geometry: { type: 'Point', coordinates: [lon, 1] },
  });
  const features = [
    fix('a', 'sick', '2024-05-31T23:00', 1),
    fix('a', 'sick', '2024-06-01T01:00', 2),
    fix('b', 'well', '2024-05-01T00:00', 3),
  ];
  const options = { where: { status: 'sick' }, to: '2024-05' };
  const ball = explain({ type: 'FeatureCollection', features }, options);
  expect([...ball.tracks.coords]).toEqual([1, 1]);
  expect(() => solve([[[0, 0]]], options)).toThrow(/only GeoJSON/);
});

test('a fix at 0,0 in GeoJSON is dropped and counted, unless it is kept', () => {
  // prettier-ignore
  const line = { type: 'LineString', coordinates: [[0, 0], [1, 1], [2, 2]] };
  expect(Object.values(solve(line).dropped)).toEqual([1]);
  expect(solve(line, { keepZeros: true })).not.toHaveProperty('dropped');
});

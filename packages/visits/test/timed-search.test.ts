import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import {
  bruteForceCenter,
  bruteForceCount,
  forAll,
  packTimed,
  range,
  timedWalks,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchInTime, Timetable } from '../src/internal.js';

const RUNS = 8;

const best = (...args) => outcome(...args).ball;

function outcome(tracks, { stay, together, ...request }, epoch = 0) {
  const space = euclideanSpace(toTrackSet(packTimed(tracks, epoch)));
  return searchInTime(new Timetable(space, { stay, together }), request);
}

const toleranceAt = (radius) => 1e-4 * radius + 1e-10 * 100;
const walks = timedWalks({ tracks: 4, fixes: 16 });
const lengthy = uniform(1, 50);
const skip = fc.integer({ min: 0, max: 1 });

test.each([
  ['a stay', { stay: lengthy, skip }],
  ['one instant', { together: fc.constant(0), skip }],
  ['a span', { together: lengthy, skip }],
  ['a stay and a span', { stay: lengthy, together: fc.oneof(fc.constant(0), lengthy), skip }],
])('the ball for %s holds, and the brute force finds none smaller', (_, demands) => {
  forAll(fc.tuple(walks, fc.record(demands)), RUNS, ([tracks, asked]) => {
    const demand = { ...asked, skip: Math.min(asked.skip, tracks.length - 2) };
    const needed = tracks.length - demand.skip;
    const ball = best(tracks, demand);
    expect(ball !== undefined).toBe(bruteForceCount(tracks, [0, 0], 1000, demand) >= needed);
    fc.pre(ball !== undefined);
    const { center, radius, lowerBound, proven } = ball;
    expect(proven).toBe(true);
    expect(radius - lowerBound).toBeLessThanOrEqual(toleranceAt(radius));
    // A quadratic loses half of the digits of a tiny radius.
    expect(bruteForceCount(tracks, center, radius + 1e-5, demand)).toBeGreaterThanOrEqual(needed);
    fc.pre(radius >= 0.01);
    expect(
      bruteForceCenter(tracks, demand, lowerBound, 1e-3 * radius, [0, 0, 100]),
    ).toBeUndefined();
  });
});

test('a longer stay never shrinks the ball, and a longer span never grows it', () => {
  forAll(fc.tuple(walks, lengthy, lengthy), RUNS, ([tracks, time, more]) => {
    const radius = (demand) => best(tracks, demand)?.radius ?? Infinity;
    const bound = (demand) => best(tracks, demand)?.lowerBound ?? Infinity;
    expect(radius({ stay: time + more })).toBeGreaterThanOrEqual(bound({ stay: time }));
    expect(bound({ together: time + more })).toBeLessThanOrEqual(radius({ together: time }));
  });
});

test('shifting or scaling time changes nothing', () => {
  forAll(fc.tuple(walks, lengthy, uniform(0, 20)), RUNS, ([tracks, stay, together]) => {
    const slow = tracks.map((track) =>
      track.map((part) => part.map(([x, y, t]) => [x, y, 3600 * t])),
    );
    const ball = best(tracks, { stay, together });
    const other = best(slow, { stay: 3600 * stay, together: 3600 * together }, 1.7e12);
    expect(other === undefined).toBe(ball === undefined);
    fc.pre(ball !== undefined);
    expect(Math.abs(other.radius - ball.radius)).toBeLessThanOrEqual(toleranceAt(ball.radius));
  });
});

test('an instant lies between the fixes of tracks that are sampled apart', () => {
  // prettier-ignore
  const tracks = [[[[-7, 0, 0], [13, 0, 20]]], [[[0, -4, 3], [0, 1, 8], [0, 10, 17]]]];
  const { center, radius } = best(tracks, { together: 0 }, 1.7e12);
  expect(radius + Math.hypot(...center)).toBeLessThan(1e-8);
});

test('a search that is cut short has an honest bound', () => {
  let unfinished = 0;
  forAll(timedWalks({ tracks: 6, fixes: 200 }), 5, (tracks) => {
    const exact = best(tracks, { stay: 30 });
    for (const limit of [{ mostWork: 1 }, { shouldStop: () => true }, { precision: 3 }]) {
      const { ball, finished } = outcome(tracks, { stay: 30, ...limit });
      const { radius, lowerBound } = ball;
      expect(lowerBound).toBeLessThanOrEqual(exact.radius);
      expect(radius).toBeGreaterThanOrEqual(exact.lowerBound);
      if (limit.precision) expect([finished, radius - lowerBound <= 3]).toEqual([true, true]);
      else unfinished += +!finished;
    }
  });
  expect(unfinished).toBeGreaterThan(5);
});

/** Drives 10 km along a slanting road at 10 a second, `ahead` of its start and `aside` of its middle. */
const driving = (ahead, aside, legs = 7, drift = 0) => [
  range(legs + 1, (i) => {
    const [along, across] = [ahead + (1e4 * i) / legs, aside + (drift * i) / legs];
    return [0.8 * along - 0.6 * across, 0.6 * along + 0.8 * across, (1000 * i) / legs];
  }),
];

test.each([
  ['in convoy', [driving(0, 0), driving(50, 0, 3)], { together: 0 }, 25],
  ['with time to catch up', [driving(0, 0), driving(50, 0, 3)], { together: 2 }, 15],
  ['in a triangle', [driving(0, -4), driving(0, 4), driving(8, 0)], { together: 0 }, 5],
  ['that stay in two lanes', [driving(0, -12), driving(0, 12)], { stay: 1 }, 13],
  ['that slowly close in', [driving(0, 0), driving(0, 20, 7, -0.02)], { together: 0 }, 9.99],
])('vehicles %s are proven with little work', (_, tracks, demand, truth) => {
  const { radius, lowerBound, proven } = best(tracks, { ...demand, mostWork: 500_000 });
  expect(proven).toBe(true);
  expect(lowerBound).toBeLessThanOrEqual(truth);
  expect(Math.abs(radius - truth)).toBeLessThan(toleranceAt(truth));
});

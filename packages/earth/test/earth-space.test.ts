import { distance, InputError, toTrackSet } from '@tmtb/geom';
import {
  distanceToTrack,
  forAll,
  metresBetween,
  metresToTrack,
  pointFrom,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toEarthCentered } from '../src/earth-centered.js';
import { bulge, longestArc, shortestArc } from '../src/ellipsoid.js';
import { geodesicBetween } from '../src/geodesic.js';
import { squaredDistanceToHull } from '../src/hull.js';
import { earthSpace, fromEarthCentered } from '../src/index.js';
import { azimuths, centerAndSegment, lengths, places } from './places.js';

const MICROMETRE = 1e-6;
const chartOf = (track, center) => earthSpace(toTrackSet([track])).chartAt(center);

test('a chord bounds its geodesic from both sides, and the bulge covers it', () => {
  forAll(centerAndSegment, 2000, ({ segment }) => {
    const chord = segment.map((fix) => toEarthCentered(fix));
    const metres = metresBetween(segment[0], segment[1]);
    const length = distance(chord[0], chord[1]);
    expect(shortestArc(length)).toBeLessThan(metres + MICROMETRE);
    expect(longestArc(length)).toBeGreaterThan(metres - MICROMETRE);
    const middle = geodesicBetween(segment[0], segment[1]).stationAt(metres / 2).point;
    expect(distanceToTrack(toEarthCentered(middle), chord)).toBeLessThan(
      bulge(length ** 2) + MICROMETRE,
    );
  });
});

test('a geodesic stays inside its hull, which is within two bulges of it', () => {
  forAll(fc.tuple(centerAndSegment, uniform(0, 1)), 5000, ([{ center, segment }, share]) => {
    const ends = segment.map((fix) => toEarthCentered(fix));
    const toHull = (point) =>
      Math.sqrt(squaredDistanceToHull(new Float64Array(ends.flat()), 0, 3, point));
    const geodesic = geodesicBetween(segment[0], segment[1]);
    expect(toHull(toEarthCentered(geodesic.stationAt(share * geodesic.length).point))).toBeLessThan(
      MICROMETRE,
    );
    const atMost = longestArc(
      toHull(toEarthCentered(center)) + 2 * bulge(distance(ends[0], ends[1]) ** 2),
    );
    expect(chartOf(segment, center).approach(0).distance).toBeLessThan(atMost + MICROMETRE);
  });
});

test('the distance to a segment of any length agrees with a line search', () => {
  forAll(centerAndSegment, 300, ({ center, segment }) => {
    const { distance, point } = chartOf(segment, center).approach(0);
    expect(distance).toBeCloseTo(metresToTrack(center, segment), 3);
    expect(metresBetween(center, point)).toBeCloseTo(distance, 6);
  });
});

test('pruning by chords never loses the nearest segment', () => {
  const steps = fc.array(fc.tuple(azimuths, lengths), { minLength: 30, maxLength: 60 });
  forAll(fc.tuple(places, places, steps, lengths), 150, ([center, start, steps, enough]) => {
    const track = [start];
    for (const [azimuth, length] of steps) track.push(pointFrom(track.at(-1), azimuth, length / 3));
    const every = chartOf(track, center);
    const nearest = Math.min(...track.map((_, segment) => every.approach(segment).distance));
    expect(chartOf(track, center).distanceTo(0)).toBeCloseTo(nearest, 6);
    const early = chartOf(track, center).distanceTo(0, enough);
    expect(early).toBeGreaterThan(nearest - MICROMETRE);
    expect(early).toBeLessThan(Math.max(nearest, enough) + MICROMETRE);
  });
});

test('within its reach, a piece is never farther than its segment by more than its error', () => {
  const inputs = fc.tuple(centerAndSegment, lengths, azimuths, uniform(0.5, 1));
  forAll(inputs, 3000, ([{ center, segment }, length, azimuth, share]) => {
    const reach = length / 10;
    const chart = chartOf(segment, center);
    const { from, to, error } = chart.flatten(0, reach);
    const offset = [Math.sin, Math.cos].map((f) => share * reach * f(azimuth));
    const truth = chartOf(segment, chart.pointAt(offset)).approach(0).distance;
    expect(distanceToTrack(offset, [from, to]) - error).toBeLessThan(truth + MICROMETRE);
  });
});

test('the discs of a cover leave out no point', () => {
  forAll(fc.tuple(places, azimuths, uniform(9.9e6, 10.1e6)), 1000, ([center, azimuth, metres]) => {
    const point = pointFrom(center, azimuth, metres);
    const discs = chartOf([center], center).cover(metres + 1);
    expect(discs.some(({ chart, reach }) => metresBetween(chart.center, point) <= reach)).toBe(
      true,
    );
  });
});

test('the map never shows two points nearer than they are', () => {
  const offsets = fc.tuple(uniform(-4e7, 4e7), uniform(-4e7, 4e7));
  forAll(fc.tuple(places, offsets, azimuths, lengths), 1000, ([center, a, azimuth, length]) => {
    const chart = chartOf([center], center);
    const b = [a[0] + length * Math.sin(azimuth), a[1] + length * Math.cos(azimuth)];
    expect(metresBetween(chart.pointAt(a), chart.pointAt(b))).toBeLessThan(length + MICROMETRE);
  });
});

test('Earth-centred coordinates convert back, down to the centre of the Earth', () => {
  const heights = fc.oneof(uniform(-1e4, 4e7), uniform(-6.378e6, -6.3e6));
  forAll(fc.tuple(places, heights), 500, ([place, height]) => {
    const xyz = toEarthCentered([...place, height]);
    const back = fromEarthCentered(xyz);
    expect(distance(toEarthCentered(back), xyz)).toBeLessThan(MICROMETRE);
    if (height > -1e4) expect(back[2]).toBeCloseTo(height, 5);
  });
});

test.each([
  [
    [
      [
        [0, 0],
        [40, 116],
      ],
    ],
    /Track 0, fix 1: \[40, 116\].*swapped/,
  ],
  [[[[0, 0]], [[NaN, 0]]], /Track 1, fix 0: coordinate 0 is NaN/],
  [[[[5]]], /1 coordinates/],
])('%j is refused', (tracks, cause) => {
  expect(() => earthSpace(toTrackSet(tracks))).toThrow(InputError);
  expect(() => earthSpace(toTrackSet(tracks))).toThrow(cause);
});

import { InputError } from '@tmtb/core/internal';
import { Capsules, distance, toTrackSet } from '@tmtb/geom/internal';
import {
  distanceToTrack,
  forAll,
  metresBetween,
  metresToTrack,
  pointFrom,
  Random,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { toEarthCentered } from '../src/earth-centered.js';
import { bulge, longestArc, misranking, shortestArc } from '../src/ellipsoid.js';
import { enclose } from '../src/embedding.js';
import { geodesicBetween } from '../src/geodesic.js';
import { squaredDistanceToHull } from '../src/hull.js';
import { earthSpace, fromEarthCentered } from '../src/internal.js';
import { metresNearby } from '../src/nearby.js';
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

test('a segment may end at a pole, under any longitude', () => {
  const longitudes = fc.oneof(uniform(-180, 360), fc.constantFrom(-90, 0, 90, 180));
  const fromPole = fc.tuple(longitudes, uniform(-4, 1.9));
  const gaps = fc.constantFrom(0, 0, 1e-14, 1e-12);
  const inputs = fc.tuple(fc.constantFrom(1, -1), longitudes, gaps, fromPole, fromPole);
  forAll(inputs, 200, ([side, longitude, gap, ...others]) => {
    const [start, center] = others.map(([x, exponent]) => [x, side * (90 - 10 ** exponent)]);
    const segment = [start, [longitude, side * (90 - gap)]];
    const metres = metresToTrack(center, segment);
    for (const track of [segment, segment.toReversed()]) {
      expect(chartOf(track, center).approach(0).distance).toBeCloseTo(metres, 3);
    }
  });
});

test('a short segment nearby is measured as truly without a geodesic', () => {
  const upTo = (most) =>
    fc.oneof(
      uniform(0, most),
      uniform(-12, 0).map((exponent) => most * 2 ** exponent),
      fc.constant(0),
    );
  const inputs = fc.tuple(places, azimuths, upTo(1999), uniform(0, 1), azimuths, upTo(37_000));
  forAll(inputs, 5000, ([from, heading, length, share, azimuth, metres]) => {
    const segment = [from, pointFrom(from, heading, length)];
    const center = pointFrom(pointFrom(from, heading, share * length), azimuth, metres);
    const xyz = new Float64Array(segment.flatMap((fix) => toEarthCentered(fix)));
    expect(metresNearby(xyz, 0, 3, toEarthCentered(center))).toBeCloseTo(
      chartOf(segment, center).approach(0).distance,
      6,
    );
  });
});

test('the box made from a box of degrees holds every geodesic between its points', () => {
  const side = uniform(-7, -0.25).map((exponent) => 10 ** exponent);
  const share = fc.oneof(uniform(0, 1), fc.constantFrom(0, 1));
  const spot = fc.tuple(share, share);
  forAll(fc.tuple(places, side, side, spot, spot, share), 5000, (input) => {
    const [[west, latitude], width, height, from, to, along] = input;
    const south = Math.min(latitude, 90 - height);
    const box = new Float64Array(6);
    expect(enclose(Float64Array.of(west, west + width, south, south + height), box, 0)).toBe(true);
    const [a, b] = [from, to].map(([x, y]) => [west + x * width, Math.min(90, south + y * height)]);
    const geodesic = geodesicBetween(a, b);
    toEarthCentered(geodesic.stationAt(along * geodesic.length).point).forEach((value, axis) => {
      expect(value).toBeGreaterThanOrEqual(box[2 * axis]);
      expect(value).toBeLessThanOrEqual(box[2 * axis + 1]);
    });
  });
});

test('a track too long for all its converted fixes to be kept is measured alike at both ends', () => {
  const track = Array.from({ length: 70_000 }, (_, fix) => [fix / 1e4, 50]);
  const space = earthSpace(toTrackSet([track]));
  for (const fix of [3, 2 ** 16 + 3, 2 ** 16 - 1, 3]) {
    const center = pointFrom(track[fix], 180, 25);
    expect(space.chartAt(center).distanceTo(0)).toBeCloseTo(25, 5);
  }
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

test('the boxes of a cover leave out no point', () => {
  forAll(fc.tuple(places, azimuths, lengths), 1000, ([center, azimuth, metres]) => {
    const point = pointFrom(center, azimuth, metres);
    const holds = ({ middle, half }) =>
      point.every((value, axis) => Math.abs(value - middle[axis]) <= half[axis] + 1e-12);
    expect(
      chartOf([center], center)
        .cover(metres + 1)
        .some(holds),
    ).toBe(true);
  });
});

test('chords misrank two points by no more than is allowed for', () => {
  const pairs = fc.tuple(places, azimuths, uniform(4, 7.2), azimuths, uniform(-6, 0));
  forAll(pairs, 3000, ([center, azimuth, power, turn, share]) => {
    const a = pointFrom(center, azimuth, 10 ** power);
    const b = pointFrom(a, turn, 10 ** (power + share));
    const [toA, toB] = [a, b].map((end) => distance(toEarthCentered(center), toEarthCentered(end)));
    const excess = (end, chord) => metresBetween(center, end) - shortestArc(chord);
    const allowed = misranking(toA)(distance(toEarthCentered(a), toEarthCentered(b)));
    expect(excess(a, toA) - excess(b, toB)).toBeLessThanOrEqual(allowed + MICROMETRE);
  });
});

test('capsules that are halved again and again still bound their geodesic', () => {
  forAll(fc.tuple(centerAndSegment, uniform(0, 1)), 300, ([{ segment }, share]) => {
    const { outliner } = earthSpace(toTrackSet([segment]));
    const geodesic = geodesicBetween(...segment);
    const point = toEarthCentered(geodesic.stationAt(share * geodesic.length).point);
    let list = new Capsules(3);
    outliner.outline(0, list);
    for (let halvings = 0, at = 0; halvings < 16 && list.thicknessAt(at) > 1e-4; halvings++) {
      const finer = new Capsules(3);
      outliner.open(list, at, finer);
      list = finer;
      const beyond = [0, 8].map((start) => {
        const from = [...list.data.subarray(start, start + 3)];
        const to = from.map((value, axis) => value + list.data[start + 3 + axis]);
        return distanceToTrack(point, [from, to]) - list.thicknessAt(start);
      });
      expect(Math.min(...beyond)).toBeLessThan(MICROMETRE);
      at = 8 * (Math.min(2 ** (halvings + 1) - 1, Math.floor(share * 2 ** (halvings + 1))) % 2);
    }
  });
});

test('the capsule of a run holds its geodesics, and is thin along a street', () => {
  const inputs = fc.tuple(places, azimuths, uniform(0, 4.5), uniform(-3, 0), fc.integer());
  let thin = 0;
  forAll(inputs, 300, ([start, azimuth, power, noise, seed]) => {
    const [random, step] = [new Random(seed), 10 ** power];
    const fixes = random.list(17, 80, (i) =>
      pointFrom(pointFrom(start, azimuth, i * step), random.uniform(0, 360), step * 10 ** noise),
    );
    const list = new Capsules(3);
    earthSpace(toTrackSet([fixes])).outliner.outline(0, list);
    const from = [...list.data.subarray(0, 3)];
    const axis = [from, from.map((value, i) => value + list.data[3 + i])];
    for (let i = 1; i < fixes.length; i++) {
      const geodesic = geodesicBetween(fixes[i - 1], fixes[i]);
      for (const share of [0.5, 1]) {
        const point = toEarthCentered(geodesic.stationAt(share * geodesic.length).point);
        expect(distanceToTrack(point, axis)).toBeLessThanOrEqual(list.thicknessAt(0));
      }
    }
    if (list.thicknessAt(0) < 2 * step) thin++;
  });
  expect(thin).toBeGreaterThan(100);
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

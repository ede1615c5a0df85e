import { euclideanSpace, toTrackSet } from '@tmtb/geom';
import {
  distanceToTrack,
  forAll,
  isInsideRing,
  range,
  scatteredTracks,
  uniform,
} from '@tmtb/oracles';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { areaWithin } from '../src/area/area-within.js';
import { search } from '../src/index.js';

/** The area in which all tracks are within reach, with so much room beyond the smallest ball. */
function areaOf(tracks, reachAbove) {
  const space = euclideanSpace(toTrackSet(tracks));
  const { center, radius } = search(space);
  const reach = reachAbove(radius);
  const request = { tracks: [...tracks.keys()], tolerance: space.tolerance(reach) };
  return { reach, ...areaWithin(space, { ...request, reach, center, radius }) };
}

/** The stretch of a level line within reach of a segment. The distance is convex along it. */
function cutOf(segment, y, reach) {
  const distanceAt = (x) => distanceToTrack([x, y], segment);
  const [[x0, y0], [x1, y1] = [x0, y0]] = segment;
  const nearest = x0 + (x1 - x0) * Math.min(1, Math.max(0, (y - y0) / (y1 - y0) || 0));
  if (distanceAt(nearest) > reach) return [];
  const edge = (outside) => {
    let inside = nearest;
    for (let i = 0; i < 45; i++) {
      const middle = (inside + outside) / 2;
      if (distanceAt(middle) <= reach) inside = middle;
      else outside = middle;
    }
    return inside;
  };
  return [[edge(Math.min(x0, x1) - reach), edge(Math.max(x0, x1) + reach)]];
}

/** By Cavalieri's principle, from exact cuts of level lines. */
function sizeByLines(tracks, reach, [south, north], lines = 300) {
  let size = 0;
  for (const y of range(lines, (i) => south + ((i + 0.5) * (north - south)) / lines)) {
    const cuts = tracks.map((track) =>
      track.flatMap((_, i) => cutOf(track.slice(i, i + 2), y, reach)),
    );
    const ends = cuts.flat(2).sort((a, b) => a - b);
    ends.slice(1).forEach((end, i) => {
      const covers = ([from, to]) => from <= ends[i] && end <= to;
      if (cuts.every((own) => own.some(covers))) size += end - ends[i];
    });
  }
  return (size * (north - south)) / lines;
}

const lanes = (length, apart, legs = 1) =>
  [0, apart].map((y) =>
    range(legs + 1, (i) => [(length * i) / legs, y + (0.7 * length * i) / legs]),
  );

test.each([
  ['a slanting road', lanes(1e4, 20)],
  ['a road a million reaches long', lanes(1e7, 20)],
  ['lanes that are only just within reach', lanes(1e4, 24.4)],
  ['a road of many fixes', lanes(1000, 24, 40)],
])('the area of %s is one strip of the true size', (_, tracks) => {
  const { polygons, size, rough } = areaOf(tracks, () => 10);
  const truth = sizeByLines(tracks, 10, [0, tracks[1].at(-1)[1]], 1000);
  expect([polygons.map((rings) => rings.length), rough]).toEqual([[1], undefined]);
  expect(size / truth).toBeCloseTo(1, 2);
});

test('a winding road gives one strip too', () => {
  const tracks = [-9, 9].map((off) =>
    range(30, (i) => [(500 + off) * Math.cos(i / 6), (500 + off) * Math.sin(i / 6)]),
  );
  const { polygons, size } = areaOf(tracks, () => 10);
  expect(polygons).toHaveLength(1);
  expect(size / sizeByLines(tracks, 10, [-510, 510], 2000)).toBeCloseTo(1, 1);
});

test('the area of any tracks has the size that level lines measure', () => {
  const inputs = fc.tuple(scatteredTracks({ tracks: 3, fixes: 5 }), uniform(4, 30));
  forAll(inputs, 15, ([tracks, room]) => {
    const { size, reach } = areaOf(tracks, (radius) => radius + room);
    const ys = tracks[0].map(([, y]) => y);
    const truth = sizeByLines(tracks, reach, [Math.min(...ys) - reach, Math.max(...ys) + reach]);
    expect(Math.abs(size / truth - 1)).toBeLessThan(0.02);
  });
});

test('a loop leaves a hole', () => {
  const loop = range(13, (i) => [Math.cos((i * Math.PI) / 6), Math.sin((i * Math.PI) / 6)]);
  const { polygons } = areaOf([loop], () => 0.1);
  expect(polygons.map((rings) => rings.map((ring) => isInsideRing([0, 0], ring)))).toEqual([
    [true, true],
  ]);
});

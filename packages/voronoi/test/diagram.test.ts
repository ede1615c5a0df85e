import { InputError } from '@tmtb/core/internal';
import { toTrackSet } from '@tmtb/geom';
import {
  bruteForceRadius,
  forAll,
  gridTracks,
  range,
  scatteredTracks,
  toleranceFor,
} from '@tmtb/oracles';
import { describe, expect, test } from 'vitest';
import { arcsOf } from '../src/arcs.js';
import { tracksOf } from '../src/feature.js';
import { ballFromDiagram, farthestDiagram } from '../src/index.js';
import { linksOf } from '../src/trace.js';
import { Units } from '../src/units.js';
import { arches, FIXTURES, moved, MOVES } from './fixtures.js';
import { checkDiagram } from './invariants.js';

const check = (tracks) => checkDiagram(tracks, farthestDiagram(tracks));

describe.each(Object.entries(MOVES))('the invariants hold %s', (_, move) => {
  test.each(Object.entries(FIXTURES))('for %s', (_, tracks) => check(moved(tracks, move)));

  test('for whole numbers', () => {
    forAll(gridTracks({ tracks: 6, fixes: 5 }), 60, (tracks) => check(moved(tracks, move)));
  });
});

test('the invariants hold for scattered tracks', () => {
  forAll(scatteredTracks({ tracks: 8, fixes: 8 }), 100, check);
});

test.each([7, 12])(
  "the invariants hold for the paper's %i arches, and without each in turn",
  (n) => {
    check(arches(n));
    for (let i = 0; i < n; i++) check(arches(n).toSpliced(i, 1));
  },
);

test.each([
  [
    'take turns with their fixes along one road',
    range(2, (i) => range(40, (k) => [10 * (2 * k + i), 3 * (2 * k + i)])),
  ],
  [
    'do so in decimals',
    range(2, (i) => range(14, (k) => [(2 * k + i) / 10, (3 * (2 * k + i)) / 100])),
  ],
  [
    'shuttle up and down one line',
    range(3, (i) => range(30, (k) => [((k + 7 * i) ** 2 * 37) % 101, 0])),
  ],
  [
    'overlap on one line but for rounding',
    range(25, (i) => [i / 10, 2.5 + i / 10].map((x) => [x, 0.3 * x])),
  ],
  [
    'are diameters of one circle',
    range(20, (i) => [1, -1].map((r) => [r * Math.cos(i), r * Math.sin(i)])),
  ],
  [
    'have a coordinate that all but vanishes',
    [
      [
        [1, 1],
        [1, 1e-30],
        [0, 0],
      ],
      [[1e-140, 2]],
    ],
  ],
])('the invariants hold for tracks that %s', (_, tracks) => check(tracks));

test('the checker notices a wrong diagram', () => {
  const tracks = FIXTURES['a point and a segment'];
  const diagram = farthestDiagram(tracks);
  expect(() => checkDiagram([tracks[0], [[5, 4.001]]], diagram)).toThrow();
  expect(() =>
    checkDiagram(tracks, { ...diagram, cells: [...diagram.cells, diagram.cells[0]] }),
  ).toThrow();
  expect(() => checkDiagram(tracks, { ...diagram, locate: () => 0 })).toThrow();
});

test('an edge is split where the nearest feature changes, and nowhere else', () => {
  const { vertices, edges } = farthestDiagram(FIXTURES['a point and a segment']);
  expect(vertices.map(({ point }) => point).sort()).toEqual([
    [0, 41 / 8],
    [10, 41 / 8],
  ]);
  expect(edges.map(({ shape }) => shape).sort()).toEqual(['line', 'line', 'parabola']);
  const parabola = edges.find(({ shape }) => shape === 'parabola');
  expect(parabola).toMatchObject({ origin: [5, 2], radius: 2, range: [-5, 5], bend: [0, 1 / 8] });
  expect(parabola.generators).toEqual([
    { track: 0, kind: 'segment', index: 0 },
    { track: 1, kind: 'fix', index: 0 },
  ]);
});

test('exactly cocircular points meet at one vertex', () => {
  const { vertices } = farthestDiagram(FIXTURES['exactly cocircular points']);
  expect(vertices).toMatchObject([{ point: [0, 0], radius: 5 }]);
  expect(vertices[0].generators).toHaveLength(9);
});

test('an area where tracks are equally far goes to the earlier', () => {
  const [long, short] = [
    [
      [0, 0],
      [10, 0],
    ],
    [
      [3, 0],
      [6, 0],
    ],
  ];
  const ownerOf = (diagram, point) => diagram.cells[diagram.locate(point)].track;
  const longFirst = farthestDiagram([long, short]);
  expect(
    [
      [1, 1],
      [4, 1],
      [8, 1],
    ].map((point) => ownerOf(longFirst, point)),
  ).toEqual([1, 0, 1]);
  expect(longFirst.cells).toHaveLength(3);
  expect(farthestDiagram([short, long]).cells).toMatchObject([{ track: 0, bounded: false }]);
});

describe('the ball', () => {
  test.each([scatteredTracks, gridTracks])('is the one that brute force finds', (tracksOf) => {
    forAll(tracksOf({ tracks: 5, fixes: 4 }), 120, (tracks) => {
      const { radius, lowerBound, proven } = ballFromDiagram(tracks);
      const expected = bruteForceRadius(tracks);
      expect(proven).toBe(true);
      for (const value of [radius, lowerBound]) {
        expect(Math.abs(value - expected)).toBeLessThanOrEqual(toleranceFor(expected, tracks));
      }
    });
  });

  test("does not take a pair's best point where a third track is farther", () => {
    // The closest pair would promise a radius of 1, at a point that is off its edge.
    const ball = ballFromDiagram([[[-1, 0]], [[1, 0]], [[0, 3]]]);
    expect(ball).toMatchObject({ radius: expect.closeTo(5 / 3, 12), location: { kind: 'vertex' } });
    expect(ball.lowerBound).toBeCloseTo(5 / 3, 12);
  });

  test('of the arches lies on a curved edge', () => {
    const diagram = farthestDiagram(arches(7));
    const { location, center } = ballFromDiagram(arches(7), diagram);
    expect(location.kind).toBe('edge');
    expect(diagram.edges[location.index]).toMatchObject({ shape: 'parabola', origin: center });
  });

  test.each(['one point', 'one track', 'one track twice, once reversed', 'a point on a segment'])(
    'of %s has radius zero, inside a cell',
    (name) => {
      expect(ballFromDiagram(FIXTURES[name])).toMatchObject({
        radius: 0,
        location: { kind: 'cell', index: 0 },
      });
    },
  );
});

test.each([
  [[[[0, 0, 0]]], /planar.*default solver/],
  [[[[0, 0]], [[NaN, 0]]], /Track 1, fix 0/],
  [[Array.from({ length: 200_001 }, (_, i) => [i, 0])], /at most 200000 fixes.*default solver/],
])('unusable tracks are refused (%#)', (tracks, cause) => {
  expect(() => farthestDiagram(tracks)).toThrow(
    expect.objectContaining({ name: InputError.name, message: expect.stringMatching(cause) }),
  );
});

test('a tangle is refused once it has too many edges', () => {
  const tangle = range(2, (i) => range(60, (k) => [Math.sin(k * k + i), Math.sin(k ** 3 + i)]));
  const tracks = toTrackSet(tangle);
  expect(() => linksOf(arcsOf(tracksOf(tracks, new Units(tracks))), 100)).toThrow(
    expect.objectContaining({
      name: InputError.name,
      message: expect.stringMatching(/cross.*default solver/),
    }),
  );
});

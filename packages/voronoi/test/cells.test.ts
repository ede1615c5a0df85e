import { range } from '@tmtb/oracles';
import { expect, test } from 'vitest';
import { farthestDiagram } from '../src/index.js';
import { square } from './fixtures.js';
import { checkDiagram } from './invariants.js';

test('a cell may have holes, and a track many cells', () => {
  const ring = (x) => [
    [x - 1, -1],
    [x + 1, -1],
    [x + 1, 1],
    [x - 1, 1],
    [x - 1, -1],
  ];
  const diagram = farthestDiagram({
    coords: [[0, 0], [10, 0], ...ring(0), ...ring(10)].flat(),
    dimension: 2,
    offsets: [0, 2, 12],
    breaks: [1, 7],
  });
  const [outside, left, right] = [
    [5, 0],
    [0, 0],
    [10, 0],
  ].map((point) => diagram.locate(point));
  expect(diagram.cells).toHaveLength(3);
  expect(diagram.cells[outside]).toMatchObject({
    track: 0,
    bounded: false,
    boundaries: { length: 2 },
  });
  for (const cell of [left, right]) {
    expect(diagram.cells[cell]).toMatchObject({ track: 1, bounded: true, neighbors: [outside] });
  }
  expect(left).not.toBe(right);
});

test('every one of many islands is a hole in the cell around it', () => {
  // The first track is a fix in each of the second's rings, and is the nearer only around that fix.
  const middles = range(30, (i) => [10 * (i % 6) + (i % 4) / 4, 10 * Math.floor(i / 6) + (i % 3)]);
  const rings = middles.map((middle, i) => square(1 + (i % 5) / 2, middle));
  const diagram = farthestDiagram({
    coords: [...middles, ...rings.flat()].flat(),
    dimension: 2,
    offsets: [0, 30, 180],
    breaks: [...range(29, (i) => i + 1), ...range(29, (i) => 35 + 5 * i)],
  });
  const outside = diagram.locate([-100, 0]);
  const islands = middles.map((middle) => diagram.locate(middle));
  expect(diagram.cells).toHaveLength(31);
  expect(diagram.cells[outside].neighbors.toSorted()).toEqual(islands.toSorted());
  expect(diagram.cells[outside].boundaries).toHaveLength(30);
});

test('an island is kept however small it is', () => {
  const diagram = farthestDiagram([
    [
      [0, 0],
      [2 ** -57, 0],
    ],
    [[-1, -1], ...square(2 ** -55)],
  ]);
  expect(diagram.cells[diagram.locate([0, 0])]).toMatchObject({ track: 1, bounded: true });
  expect(diagram.cells[diagram.locate([2 ** -54, 0])]).toMatchObject({ track: 0 });
});

// prettier-ignore
test.each([[0, 1, 2], [1, 0, 2], [1, 2, 0]])(
  'two edges that are tangent share a vertex, with the tracks in the order %i, %i, %i',
  (...order) => {
    // Track 1 has a fix on track 0, and another that is all of track 2.
    const tracks = [[[-9, 0], [9, 0]], [[0, 0], [0, -9], [20, -9], [20, 4], [3, 4]], [[3, 4]]];
    const ordered = order.map((track) => tracks[track]);
    const diagram = farthestDiagram(ordered);
    checkDiagram(ordered, diagram);
    const touch = diagram.vertices.filter(({ point: [x, y] }) => x === 0 && y === 25 / 8);
    expect(touch.map(({ edges }) => edges.length)).toEqual([4]);
  },
);

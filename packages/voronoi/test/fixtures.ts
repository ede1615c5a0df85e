import { range } from '@tmtb/oracles';

const onCircle = (angle, radius = 1) => [radius * Math.cos(angle), radius * Math.sin(angle)];
export const square = (half, [x, y] = [0, 0]) =>
  [
    [-1, -1],
    [1, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
  ].map(([u, v]) => [x + half * u, y + half * v]);

/** Lemma 2's construction, as printed. */
export const arches = (n) => [
  [
    [0, 0],
    [n + 2.5, -0.5],
  ],
  [
    [0, 4],
    [3.5, 1],
    [n + 2.5, 1],
  ],
  ...range(n - 2, (k) => [
    [0, 1],
    [k + 2, 1],
    [k + 3.25, 4],
    [k + 4.5, 1],
    [n + 2.5, 1],
  ]),
];

// prettier-ignore
export const FIXTURES = {
  'one point': [[[1, 2]]],
  'one track': [[[0, 0], [4, 1], [2, 5]]],
  'two points': [[[0, 0]], [[4, 2]]],
  'a point and a segment': [[[0, 0], [10, 0]], [[5, 4]]],
  'a point on a segment': [[[5, 0]], [[0, 0], [10, 0]]],
  'crossing segments': [[[0, 0], [4, 4]], [[0, 4], [4, 0]]],
  'a T junction': [[[0, 0], [4, 0]], [[2, 0], [2, 3]]],
  'parallel segments': [[[0, 0], [10, 0]], [[3, 2], [14, 2]]],
  'segments that overlap': [[[0, 0], [6, 3]], [[2, 1], [8, 4]], [[4, 2], [10, 5]]],
  'one track twice, once reversed': [[[0, 0], [4, 1], [2, 5]], [[2, 5], [4, 1], [0, 0]]],
  'tracks that share a road and then part': [[[0, 0], [4, 0], [6, 3]], [[0, 0], [4, 0], [6, -3]], [[2, 0], [9, 0]]],
  'a track that doubles back and stands still': [[[0, 0], [6, 0], [6, 0], [2, 0], [4, 0]], [[3, 2]], [[3, -1], [3, -1]]],
  'four segments through one point': range(4, (i) => [[-2, -i], [2, i]]),
  'exactly cocircular points': [[3, 4], [4, 3], [5, 0], [0, 5], [-3, 4], [-5, 0], [-4, -3], [0, -5], [3, -4]].map((p) => [p]),
  'points that are cocircular but for rounding': range(24, (i) => [onCircle((Math.PI * i) / 12)]),
  'points on a line': range(9, (i) => [[i, 2 * i]]),
  'tangents of one circle': range(12, (i) => [-0.5, 0.5].map((turn) => onCircle((Math.PI * i) / 6 + turn))),
  'nested squares': [square(1), square(2), square(3)],
  'islands side by side and inside one another': [[[0, 0], [40, 0], [40, 0.5]], [...square(30, [20, 0]), ...square(3, [5, 1]), ...square(3, [30, 1])]],
};

export const moved = (tracks, move) => tracks.map((track) => track.map(move));

export const MOVES = {
  'as given': (fix) => fix,
  'scaled by 1e-9': ([x, y]) => [1e-9 * x, 1e-9 * y],
  'scaled by 1e9': ([x, y]) => [1e9 * x, 1e9 * y],
  'turned, which leaves every tie off by a rounding error': ([x, y]) => [
    0.6 * x - 0.8 * y,
    0.8 * x + 0.6 * y,
  ],
  'in tenths, and moved by 5e6': ([x, y]) => [5e6 + x / 10, 5e6 + y / 10],
};

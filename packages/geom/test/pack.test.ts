import { describe, expect, test } from 'vitest';
import { euclideanSpace, InputError, toTrackSet } from '../src/index.js';

function faultIn(input) {
  try {
    euclideanSpace(toTrackSet(input));
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error;
  }
  throw new Error('the input was accepted');
}

test('lists of points are packed in order', () => {
  const tracks = toTrackSet([
    [
      [1, 2],
      [3, 4],
    ],
    [new Float32Array([5, 6])],
  ]);
  expect([...tracks.coords]).toEqual([1, 2, 3, 4, 5, 6]);
  expect([...tracks.offsets]).toEqual([0, 2, 3]);
  expect(tracks.dimension).toBe(2);
});

test('a Float64Array is shared, not copied', () => {
  const coords = new Float64Array([1, 2]);
  expect(toTrackSet({ coords, offsets: [0, 1], dimension: 2 }).coords).toBe(coords);
});

describe('a bad fix is named by track and position', () => {
  test.each([
    [[NaN, 0], /coordinate 0 is NaN/],
    [[0, Infinity], /coordinate 1 is Infinity/],
    [[-Infinity, 0], /coordinate 0 is -Infinity/],
    [[1e200, 0], /larger unit/],
    [[1, 2, 3], /3 coordinates, but the first fix has 2/],
    [[null, 0], /null/],
    [['1', 0], /string/],
    [7, /expected a point/],
  ])('%j', (fix, cause) => {
    const error = faultIn([[[0, 0]], [[1, 1], [2, 2], fix]]);
    expect(error.message).toMatch(/^Track 1, fix 2: /);
    expect(error.message).toMatch(cause);
    expect(error.place).toEqual({ track: 1, fix: 2 });
  });

  test('and by id, where there is one', () => {
    const input = { coords: [0, 0, 1, null], offsets: [0, 1, 2], dimension: 2, ids: ['a', 'b'] };
    expect(faultIn(input).message).toMatch(/^Track 1 \("b"\), fix 0: coordinate 1 is NaN/);
  });
});

const packed = { coords: [0, 0, 1, 1, 2, 2], offsets: [0, 1, 3], dimension: 2 };

test.each([
  ['no tracks', [], /no tracks/],
  ['an empty track', [[[0, 0]], []], /Track 1 has no fixes/],
  ['a track that is no list', [[[0, 0]], null], /Track 1 is not a list/],
  [
    'points in place of tracks',
    [
      [0, 0],
      [1, 1],
    ],
    /list of points/,
  ],
  ['something else altogether', null, /Expected a list of tracks/],
  ['vanishing coordinates', [[[1e-200, 0]]], /smaller unit/],
  ['no dimension', { ...packed, dimension: undefined }, /dimension is undefined/],
  ['a coordinate too few', { ...packed, coords: [0, 0, 1] }, /not a multiple/],
  ['offsets that count coordinates', { ...packed, offsets: [0, 2, 6] }, /counts fixes/],
  ['offsets that leave fixes out', { ...packed, offsets: [0, 2] }, /expected 0 to 3/],
  ['an empty packed track', { ...packed, offsets: [0, 0, 3] }, /Track 0 has no fixes/],
  ['a break beyond the last fix', { ...packed, breaks: [9] }, /breaks\[0\] is 9/],
  ['too few times', { ...packed, times: [1] }, /times has 1/],
  ['too few ids', { ...packed, ids: ['a'] }, /ids has 1/],
])('%s is refused', (_, input, cause) => {
  expect(faultIn(input).message).toMatch(cause);
});

import { toTrackSet } from '@tmtb/geom/internal';
import { describe, expect, it } from 'vitest';
import { gather } from '../src/prepare/gather.js';
import { Prepared } from '../src/prepare/prepared.js';

const PACKED = {
  coords: [0, 0, 1, 1, 2, 2],
  dimension: 2,
  offsets: [0, 1, 2, 3],
  times: [2020, 2024, 2025].map((year) => Date.UTC(year, 5)),
  attributes: { home: ['a', 'b', 'c'] },
};

describe('attributes', () => {
  it('follow the tracks that a window leaves', () => {
    const { given } = new Prepared(PACKED, { from: '2024-01-01' });
    expect(given.attributes).toEqual({ home: ['b', 'c'] });
  });

  it('follow gathered tracks, and are empty for those that had none', () => {
    const { attributes } = gather([toTrackSet(PACKED), [2, 0]], [toTrackSet([[[5, 5]]]), [0]]);
    expect(attributes).toEqual({ home: ['c', 'a', ''] });
  });

  it('must have one value for each track', () => {
    expect(() => toTrackSet({ ...PACKED, attributes: { home: ['a'] } })).toThrow(
      'each of 3 tracks',
    );
  });
});

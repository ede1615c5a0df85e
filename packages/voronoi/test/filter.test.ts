import { toTrackSet } from '@tmtb/geom';
import { forAll, gridTracks, range } from '@tmtb/oracles';
import { expect, test } from 'vitest';
import { tracksOf } from '../src/feature.js';
import { Filter } from '../src/filter/filter.js';
import { framesOf } from '../src/frame.js';
import { bordersOf } from '../src/region/borders.js';
import { Lines } from '../src/region/lines.js';
import { Units } from '../src/units.js';
import { moved, MOVES } from './fixtures.js';

const bordersFrom = (frame, windows) =>
  bordersOf(frame, windows, new Lines()).map(({ rival, from, to }) => [
    `${rival.track} ${rival.kind} ${rival.index}`,
    ...[from, to].map((point) => String(point && [point.x.key(), point.y.key()])),
  ]);

// A border that is cut in two has the same ends, once those that follow one another cancel.
const endsOf = (borders) => {
  const balance = new Map();
  for (const [rival, ...ends] of borders) {
    ends.forEach((end, i) => {
      const key = `${rival} ${end}${end === 'undefined' ? i : ''}`;
      balance.set(key, (balance.get(key) ?? 0) + 1 - 2 * i);
    });
  }
  return new Map([...balance].filter(([, excess]) => excess !== 0));
};

function expectSameBorders(lists) {
  const set = toTrackSet(lists);
  const tracks = tracksOf(set, new Units(set));
  const filter = new Filter(tracks);
  for (const [track, { fixes, segments: own }] of tracks.entries()) {
    const others = tracks.toSpliced(track, 1).map(({ segments }) => segments);
    for (const frame of [...fixes, ...own.flatMap(({ sides }) => sides)].flatMap(framesOf)) {
      const to = frame.feature.kind === 'fix' ? 1 : undefined;
      const whole = { from: frame.toward ? 0 : -1, to, own, others };
      expect(endsOf(bordersFrom(frame, filter.windowsOf(frame)))).toEqual(
        endsOf(bordersFrom(frame, [whole])),
      );
    }
  }
}

test('the filter changes no border', () => {
  const moves = Object.values(MOVES);
  let count = 0;
  forAll(gridTracks({ tracks: 5, fixes: 6 }), 40, (lists) =>
    expectSameBorders(moved(lists, moves[count++ % moves.length])),
  );
});

test('the filter changes no border of many tangled tracks', () => {
  const scattered = (i) => [(i * i * 37) % 101, (i * i * i * 11) % 103];
  expectSameBorders(range(16, (track) => range(7, (fix) => scattered(7 * track + fix))));
});

test('the filter changes no border of tracks that shuttle along one line but for rounding', () => {
  const onLine = (i) => [((i * i * 37) % 1009) / 10, ((i * i * 37) % 1009) * 0.03];
  expectSameBorders(range(3, (track) => range(12, (fix) => onLine(7 * track + fix))));
});

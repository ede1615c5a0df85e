import { range } from '@tmtb/oracles';
import { describe, expect, test } from 'vitest';
import { explain } from '../src/index.js';
import { SPACES, timed, visitors } from './simulate.js';

const naming = (key, tracks, options) => {
  const { warnings, report } = explain(tracks, options);
  return warnings.filter((_, i) => report.warnings[i].some(({ option }) => option === key));
};

describe.each(SPACES)('$name', ({ geographic, lay }) => {
  const laid = (tracks) => tracks.map((track) => track.map(lay));
  const herd = visitors(9, [{ at: [0, 0], spread: 10 }], 1);

  test('a clear source needs no advice', () => {
    expect(explain(laid(herd), { geographic }).warnings).toEqual([]);
  });

  test('the one track that inflates the ball is named', () => {
    const tracks = laid([...herd, [[9000, 0]]]);
    expect(naming('skip', tracks, { geographic })).toEqual([expect.stringMatching(/Without "9"/)]);
    expect(naming('skip', tracks, { geographic, skip: 0 })).toEqual([]);
  });

  test('two such tracks are named together', () => {
    expect(naming('skip', laid([...herd, [[9000, 0]], [[9000, 9]]]), { geographic })).toEqual([
      expect.stringMatching(/2 of the 11 tracks .* 8.(660|7) .*skip: 2/),
    ]);
  });

  test('vehicles on one road have no one best centre', () => {
    const lanes = laid(range(3, (lane) => range(20, (i) => [100 * i, 3 * lane])));
    expect(naming('sites', lanes, { geographic })).toHaveLength(1);
    expect(naming('sites', lanes, { geographic, sites: 2 })).toEqual([]);
  });

  const timedAt = (tracks) =>
    timed(
      Object.fromEntries(
        Object.entries(tracks).map(([id, fixes]) => [
          id,
          fixes.map((fix) => [...lay(fix.slice(0, 2)), fix[2]]),
        ]),
      ),
    );
  const posts = { north: [[0, 50, 0]], south: [[0, -50, 0]] };

  test('a gap that the ball relies on is named, though its track does not bind', () => {
    const leaper = range(20, (i) => (i < 10 ? [-2000 + 100 * i, 0, i] : [100 * i, 0, 90 + i]));
    const tracks = timedAt({ ...posts, leaper });
    expect(naming('maxGap', tracks, { geographic })).toEqual([expect.stringMatching(/"leaper"/)]);
    expect(naming('maxGap', tracks, { geographic, maxGap: 1e9 })).toEqual([]);
  });

  test('a gap that changes nothing is not', () => {
    const sleeper = range(20, (i) => [10 * i - 95, 0, i < 10 ? i : 90 + i]);
    expect(naming('maxGap', timedAt({ ...posts, sleeper }), { geographic })).toEqual([]);
  });

  test('a wild fix that the ball relies on is named', () => {
    const wild = range(20, (i) => (i === 9 ? [0, 0, i] : [5000, 20 * i, i]));
    const tracks = timedAt({ ...posts, wild });
    expect(naming('maxSpeed', tracks, { geographic })).toEqual([expect.stringMatching(/"wild"/)]);
    expect(explain(tracks, { geographic, maxSpeed: 0.1 }).radius).toBeGreaterThan(2400);
  });

  test.each([
    ['two in a short track', (i) => (i === 9 || i === 20 ? [0, 0, i] : [5000, 10 * i, i])],
    ['one of a track at rest', (i) => (i === 9 ? [0, 0, i] : [5000, 0, i])],
  ])('so are %s, with a limit that does what it says', (_, fixAt) => {
    const tracks = timedAt({ ...posts, wild: range(30, fixAt) });
    const [warning] = naming('maxSpeed', tracks, { geographic });
    const maxSpeed = Number(/`maxSpeed: ([\d.e-]+)` the radius would be 2.?500/.exec(warning)[1]);
    expect(explain(tracks, { geographic, maxSpeed }).radius).toBeCloseTo(2500.25, 1);
  });

  test('a ship that weighs anchor is not', () => {
    const anchored = range(80, (i) => (i < 79 ? [5000, i % 2, i] : [0, 0, i]));
    const sailing = range(80, (i) => [0, 6000 * (i - 40), i]);
    expect(naming('maxSpeed', timedAt({ ...posts, anchored, sailing }), { geographic })).toEqual(
      [],
    );
  });

  test('a wild fix far from the ball is not', () => {
    const wild = range(20, (i) => (i === 18 ? [9000, 9000, i] : [20 * i, 0, i]));
    expect(naming('maxSpeed', timedAt({ ...posts, wild }), { geographic })).toEqual([]);
  });
});

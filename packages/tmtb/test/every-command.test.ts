import { range } from '@tmtb/oracles';
import { describe, expect, test } from 'vitest';
import { cover } from '../src/cover.js';
import { explain } from '../src/index.js';
import { scan } from '../src/scan.js';

const HOUR = 3_600_000;

/** Hourly fixes at one spot, and then at the opposite one. The line between them crosses `via`. */
function commuters(count, via, gapHours) {
  const fixes = range(count, (track) =>
    range(20, (fix) => {
      const [turn, side] = [(track + 0.5) / count, fix < 10 ? 5000 : -5000];
      const time = HOUR * (fix < 10 ? fix : fix - 1 + gapHours);
      return [via + side * Math.cos(3 * turn) + (fix % 2), side * Math.sin(3 * turn), time];
    }),
  ).flat();
  return {
    coords: fixes.flatMap(([x, y]) => [x, y]),
    times: fixes.map(([, , time]) => time),
    offsets: range(count + 1, (track) => 20 * track),
    ids: range(count, (track) => `${via}-${track}`),
    dimension: 2,
  };
}

describe.each([
  ['solve', (tracks, options) => explain(tracks, { reach: 100, ...options })],
  ['scan', (tracks, options) => scan(tracks, commuters(8, 1e5, 1), { reach: 100, ...options })],
  ['cover', (tracks, options) => cover(tracks, { reach: 100, ...options })],
])('%s', (_, run) => {
  const warningsOf = async (...args) => (await run(...args)).warnings.join('\n');

  test('warns of a site that tracks reach only across a long gap, and names the remedy', async () => {
    expect(await warningsOf(commuters(8, 0, 72))).toMatch(/only across a long gap.*`maxGap/);
  });

  test('does not if the legs are as long as usual, or the gaps have a limit', async () => {
    expect(await warningsOf(commuters(8, 0, 1))).not.toMatch(/long gap/);
    expect(await warningsOf(commuters(8, 0, 72), { maxGap: 4e5 })).not.toMatch(/long gap/);
  });
});

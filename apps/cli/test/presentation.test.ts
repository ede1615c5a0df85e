import { explain } from 'tmtb';
import { describe, expect, it, vi } from 'vitest';
import { Progress } from '../src/progress.js';
import { alignColumns, linesOf } from '../src/layout.js';
import { tmtb } from './in-memory.js';

async function reportOf(tracks, ...flags) {
  const rows = tracks.flatMap((track, id) => track.map(([x, y]) => `${id},${x},${y}\n`));
  return (await tmtb(['-', ...flags], `id,x,y\n${rows.join('')}`)).stdout;
}

it('a long label keeps a space before its items', () => {
  expect(linesOf([{ label: 'Neighbours', items: ['a', 'b'] }])).toEqual(['Neighbours a, b']);
});

it('a report of a ball that is not proven gives both bounds', async () => {
  const tracks = [[[0, 0]], [[3, 0]], [[0, 4]]];
  const result = explain(tracks, { method: 'grid', cell: 1 });
  const [least, most] = [result.lowerBound, result.radius].map((length) => length.toFixed(3));
  expect(await reportOf(tracks, '--method', 'grid', '--cell', '1')).toMatch(
    new RegExp(`Proven +no: .* between ${least} and ${most}`),
  );
});

describe('progress', () => {
  function shownAt(moments: number[], isTTY: boolean): string {
    let now = 0;
    const clock = vi.spyOn(Date, 'now').mockImplementation(() => now);
    let shown = '';
    const progress = new Progress({ isTTY, write: (text) => (shown += text) });
    for (now of moments) progress.update(() => `at ${now}`);
    progress.clear();
    clock.mockRestore();
    return shown.replaceAll('\r\x1b[K', '|');
  }

  it('appears on a terminal once the work is long, and is cleared', () => {
    expect(shownAt([100, 500, 510, 700], true)).toBe('|at 500|at 700|');
  });

  it('stays away from short work and from pipes', () => {
    expect([shownAt([100], true), shownAt([5000], false)]).toEqual(['', '']);
  });
});

it('a table may have more rows than a call has arguments', () => {
  const rows = Array.from({ length: 200_000 }, (_, row) => ['a', String(row)]);
  expect(alignColumns(rows)[7]).toBe('a       7');
});

it('shows rounding error as 0, but not a length that is merely small', async () => {
  // prettier-ignore
  const crossing = [[[0.1, 0.3], [10.7, 9.1]], [[0.3, 7.7], [9.9, 0.1]]];
  expect(explain(crossing).radius).toBeGreaterThan(0);
  expect(await reportOf(crossing)).toMatch(/^Radius +0 [^]*\n\* 0 +0 .*\n\* 1 +0 /);
  // prettier-ignore
  const atOrigin = [[[-0.1, -0.3], [0.7, 2.1]], [[-0.3, 0.7], [0.9, -2.1]]];
  expect(await reportOf(atOrigin)).not.toMatch(/\de-/);
  expect(await reportOf([[[0, 0]], [[2e-20, 0]]])).toMatch(/^Radius +1\.000e-20 /);
  // prettier-ignore
  const wild = [[[100, 200], [101, 200], [-3.4e38, 200]], [[100, 206], [101, 206]]];
  expect(await reportOf(wild)).toMatch(/^Radius +3\.000 /);
});

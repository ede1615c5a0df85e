import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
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

it('long sentences and ids are wrapped, and lose nothing', () => {
  const [sentence, id] = ['word '.repeat(30).trim(), 'x'.repeat(79)];
  const lines = linesOf([{ label: 'Proven', items: [sentence] }]);
  expect(lines.map((line) => line.slice(9)).join(' ')).toBe(sentence);
  expect(Math.max(...lines.map(({ length }) => length))).toBeLessThanOrEqual(80);
  expect(
    alignColumns([
      ['id', 'n'],
      [id, '1'],
    ]),
  ).toEqual(['id  n', id, '    1']);
});

it('the name of a known place leads the report, and cannot forge a line of it', async () => {
  const path = join(mkdtempSync(join(tmpdir(), 'tmtb-')), 'places.csv');
  writeFileSync(path, 'name,x,y\n"Well\nProven   no\u001b[2J",1,0\n"b\nProven   no",9,9\n');
  const report = await reportOf([[[0, 0]], [[2, 0]]], '--at', path, '--sites', '2');
  rmSync(dirname(path), { recursive: true });
  expect(report).toMatch(/^Well\\u000a/);
  expect([report.match(/^Proven/gm), report.includes('\u001b')]).toEqual([['Proven'], false]);
});

it('many fixes with few decimals get no more in the report', async () => {
  const rows = Array.from(
    { length: 200 },
    (_, i) => `${i % 2},${(8 + i / 100).toFixed(2)},${i % 2 ? 47.01 : 47.04}`,
  );
  const { stdout } = await tmtb(['-'], `id,lon,lat\n${rows.join('\n')}`);
  expect(stdout).toMatch(/^Radius +2 km\nCentre +latitude 47\.0[23], longitude \d\.\d\d\n/);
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

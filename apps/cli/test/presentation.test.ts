import { describe, expect, it } from 'vitest';
import { parseDuration, parseIds } from '../src/option-values.js';
import { Progress } from '../src/progress.js';
import { alignColumns } from '../src/report/layout.js';
import { textReport } from '../src/report/text.js';

describe('option values', () => {
  it('a duration has a unit, or is in seconds', () => {
    const seconds = ['30', '30s', '500ms', '2min', '1.5 h'].map(parseDuration);
    expect(seconds).toEqual([30, 30, 0.5, 120, 5400]);
    for (const text of ['2m', '-1', '']) expect(() => parseDuration(text)).toThrow(/unit/);
  });

  it('an id may hold an escaped comma', () => {
    expect(parseIds('a, Smith\\, J,')).toEqual(['a', 'Smith, J']);
  });
});

it('a report of a ball that is not proven gives both bounds', () => {
  const tracks = { coords: Float64Array.of(1, 2), dimension: 2, offsets: Uint32Array.of(0, 1) };
  const touch = { id: 'a', point: [1, 2], distance: 1500, binding: true, skipped: false };
  const bounds = { radius: 1500, lowerBound: 900, proven: false };
  const report = textReport({
    reading: { tracks, geographic: true, files: [{ columns: {} }], dropped: {}, warnings: [] },
    question: {},
    ball: {
      ...bounds,
      tracks,
      dropped: {},
      places: { avoidBalls: [], avoidPolygons: [], withinPolygons: [] },
      center: [1, 2],
      method: 'search',
      unit: 'm',
      warnings: [],
      touches: [touch],
    },
    warnings: [],
  });
  expect(report).toMatch(/Proven +no: .* between 900\.0 m and 1\.500 km/);
});

describe('progress', () => {
  function shownAt(moments: number[], isTTY: boolean): string {
    let now = 0;
    let shown = '';
    const progress = new Progress({ isTTY, write: (text) => (shown += text) }, () => now);
    for (now of moments) progress.update(() => `at ${now}`);
    progress.clear();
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

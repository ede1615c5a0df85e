import { formatCoordinate, formatLength } from '@tmtb/geom/internal';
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

describe('quantities', () => {
  it('a length has four digits and a fitting unit', () => {
    const lengths = [1e-9, 0.0424, 593.04, 999.97, 18_537.96, 12_345_678];
    const texts = lengths.map((length) => formatLength(length, 'm'));
    expect(texts).toEqual(['0 m', '0.042 m', '593.0 m', '1.000 km', '18.54 km', '12346 km']);
  });

  it('a coordinate is as fine as the ball is small', () => {
    expect(formatCoordinate(5_000_000.123456, 6000)).toBe('5000000.1');
    expect(formatCoordinate(5_000_000.123456, 0.2)).toBe('5000000.12346');
    expect(formatCoordinate(1.23456789e-9, 2e-9)).toBe('1.2346e-9');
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

import { describe, expect, it } from 'vitest';
import { formatCoordinate, formatLength } from '../src/text/format.js';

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

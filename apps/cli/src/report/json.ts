import { printable } from '../printable.js';
import { inputCounts, type Answer } from './answer.js';
import { isoTime } from './quantities.js';

export function jsonReport({ reading, ball, warnings }: Answer): string {
  const { center, radius, lowerBound, proven, unit, method, location } = ball;
  const input = { ...inputCounts(reading), dropped: reading.dropped, columns: reading.columns };
  const touches = ball.touches.map(({ id, point, distance, binding, time, gap, skipped }) => ({
    id,
    point,
    distance,
    binding,
    time: isoTime(time) ?? null,
    gap: gap ?? null,
    skipped,
  }));
  const report = {
    center,
    radius,
    lowerBound,
    proven,
    unit,
    method,
    location,
    input,
    touches,
    warnings,
  };
  return `${printable(JSON.stringify(report))}\n`;
}

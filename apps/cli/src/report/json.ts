import { isoTime } from '@tmtb/geom/format';
import { printable } from '../printable.js';
import { inputCounts, inputUsed, type Answer } from './answer.js';

export function jsonReport(answer: Answer): string {
  const { ball, warnings } = answer;
  const used = inputUsed(answer);
  const {
    center,
    radius,
    lowerBound,
    proven,
    unit,
    method,
    location,
    controls,
    sites,
    apart,
    emptied,
  } = ball;
  const input = { ...inputCounts(used), dropped: used.dropped, emptied, columns: used.columns };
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
    controls,
    sites,
    apart,
    warnings,
  };
  return `${printable(JSON.stringify(report))}\n`;
}

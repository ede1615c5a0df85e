import { isoTime, sizeOf } from '@tmtb/geom/internal';
import { inputUsed, type Answer } from './answer.js';
import { jsonText } from './json-text.js';

/** The whole answer, as `tmtb --json` prints it. */
export function resultJson(answer: Answer): string {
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
  const counts = sizeOf(used.tracks);
  const input = {
    ...counts,
    dropped: used.dropped,
    emptied,
    columns: used.files.map((file) => file.columns),
  };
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
  return jsonText(report);
}

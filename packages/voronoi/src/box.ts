import { roundingError, type Box } from '@tmtb/geom/internal';
import type { Vector } from './exact/vector.js';
import type { Link } from './trace.js';

/** A box that holds some points, with room for rounding. */
export function boxAround(points: readonly Vector[]): Box {
  const [[left, right], [bottom, top]] = (['x', 'y'] as const).map((axis) =>
    padded(points.map((point) => point[axis].rounded())),
  );
  return [left, bottom, right, top];
}

/** A box that holds a link. A parabola lies within its ends and the meeting of their tangents. */
export function boxOf({ bisector: { path }, start, end, from, to }: Link): Box {
  const [[left, right], [bottom, top]] = (['x', 'y'] as const).map((axis) => {
    const away = path[1][axis].sign() * Infinity || path[0][axis].rounded();
    const back = Number.isFinite(away) ? away : -away;
    const values = [from?.point[axis].rounded() ?? back, to?.point[axis].rounded() ?? away];
    if (start && end && path[2][axis].sign() !== 0) {
      const bow = path[2][axis].rounded() * end.minus(start).rounded() ** 2;
      values.push((values[0] + values[1] - bow) / 2);
    }
    return padded(values);
  });
  return [left, bottom, right, top];
}

function padded(values: readonly number[]): [number, number] {
  const room = roundingError(1 + Math.max(0, ...values.filter(Number.isFinite).map(Math.abs)));
  return [Math.min(...values) - room, Math.max(...values) + room];
}

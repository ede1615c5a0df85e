import type { Answer, Touch } from './answer.js';
import { alignColumns } from './layout.js';
import { formatCoordinate, formatCount, formatDegrees } from './quantities.js';
import { formatDuration, formatLength, formatTime } from './quantities.js';

interface Column {
  readonly heading: string;
  readonly cell: (touch: Touch) => string;
}

/** The tracks' closest approaches in at most `room` lines: binding ones first, then the farthest. */
export function touchTable(answer: Answer, room: number): string[] {
  const { touches } = answer.ball;
  const binding = touches.filter((touch) => touch.binding);
  const others = touches.filter((touch) => !touch.binding).sort((a, b) => b.distance - a.distance);
  const roomForRows = room - 2;
  const count = touches.length <= roomForRows ? touches.length : Math.max(1, roomForRows - 1);
  const shown = [...binding, ...others].slice(0, count);

  const columns = columnsOf(answer).filter(({ cell }) => shown.some((touch) => cell(touch)));
  const rows = shown.map((touch) => columns.map(({ cell }) => cell(touch)));
  const lines = [
    'Closest approach to the centre (* binding: the track sets the radius)',
    ...alignColumns([columns.map(({ heading }) => heading), ...rows]),
  ];
  if (count < touches.length) {
    const unseen = binding.length > count ? `, ${formatCount(binding.length - count)} binding` : '';
    lines.push(`  and ${formatCount(touches.length - count)} more${unseen}; --json lists them all`);
  }
  return lines;
}

function columnsOf({ ball, reading }: Answer): Column[] {
  const { radius, unit, center } = ball;
  const place: Column[] = reading.geographic
    ? [
        { heading: 'latitude', cell: ({ point }) => formatDegrees(point[1], radius) },
        { heading: 'longitude', cell: ({ point }) => formatDegrees(point[0], radius) },
        { heading: 'height (m)', cell: ({ point }) => point.at(2)?.toFixed(1) ?? '' },
      ]
    : center.map((_, axis) => ({
        heading: 'xyz'[axis],
        cell: ({ point }) => formatCoordinate(point[axis], radius),
      }));
  return [
    { heading: '  track', cell: ({ id, binding }) => `${binding ? '*' : ' '} ${id}` },
    { heading: 'distance', cell: ({ distance }) => formatLength(distance, unit) },
    ...place,
    { heading: 'time (UTC)', cell: ({ time }) => formatTime(time) },
    { heading: 'fix gap', cell: ({ gap }) => (gap ? formatDuration(gap) : '') },
  ];
}

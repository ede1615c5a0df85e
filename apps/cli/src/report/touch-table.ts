import { formatCount, formatDuration, formatLength, formatTime } from '@tmtb/geom/internal';
import type { Touch } from 'tmtb';
import type { Answer } from './answer.js';
import { alignColumns } from './layout.js';
import { placeColumns } from './place-columns.js';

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
    `Closest approach to the centre (* binding: the track sets the radius${shown.some((touch) => touch.skipped) ? '; - skipped' : ''})`,
    ...alignColumns([columns.map(({ heading }) => heading), ...rows]),
  ];
  if (count < touches.length) {
    const unseen = binding.length > count ? `, ${formatCount(binding.length - count)} binding` : '';
    lines.push(`  and ${formatCount(touches.length - count)} more${unseen}; --json lists them all`);
  }
  return lines;
}

function columnsOf(answer: Answer): Column[] {
  const { ball } = answer;
  const { radius, unit } = ball;
  return [
    {
      heading: '  track',
      cell: ({ id, binding, skipped }) => `${binding ? '*' : skipped ? '-' : ' '} ${id}`,
    },
    { heading: 'distance', cell: ({ distance }) => formatLength(distance, unit) },
    ...placeColumns(answer, radius).map(({ heading, cell }) => ({
      heading,
      cell: ({ point }: Touch) => cell(point),
    })),
    { heading: 'time (UTC)', cell: ({ time }) => formatTime(time) },
    { heading: 'fix gap', cell: ({ gap }) => (gap ? formatDuration(gap) : '') },
  ];
}

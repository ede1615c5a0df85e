import {
  countOf,
  formatCoordinate,
  formatCount,
  formatDegrees,
  formatLength,
  sizeOf,
} from '@tmtb/geom/internal';
import type { Reading } from '@tmtb/io';
import { inputUsed } from '@tmtb/io/internal';
import { describeQuestion } from 'tmtb/internal';
import type { Answer } from './answer.js';
import { labelled, SCREEN } from './layout.js';
import { siteTable } from './site-table.js';
import { touchTable } from './touch-table.js';

const LEAST_TABLE_LINES = 7;
const PLACES = { vertex: 'on a vertex', edge: 'on an edge', cell: 'inside a cell' };

/** The report for people. It leaves room on the screen for the warnings that follow it. */
export function textReport(answer: Answer, note?: string): string {
  const top = [...(note ? [note, ''] : []), ...describeBall(answer), '', ...siteTable(answer)];
  const bottom = ['', ...describeInput(inputUsed(answer))];
  const warningLines = answer.warnings.reduce(
    (sum, warning) => sum + Math.ceil(`warning: ${warning}`.length / SCREEN.columns),
    0,
  );
  const room = SCREEN.lines - top.length - bottom.length - warningLines;
  const table = touchTable(answer, Math.max(room, LEAST_TABLE_LINES));
  return `${[...top, ...table, ...bottom].join('\n')}\n`;
}

function describeBall(answer: Answer): string[] {
  const { ball, reading, question } = answer;
  const { skip } = question;
  const restricted = question.avoid ?? question.within;
  const { center, radius, lowerBound, proven, unit, location, skipped = [], controls } = ball;
  const shape = center.length === 2 ? 'circle' : 'ball';
  const size = formatLength(radius, unit) + (unit === 'm' ? '' : ' (in the units of the input)');
  const place = reading.geographic
    ? [
        `latitude ${formatDegrees(center[1], radius)}`,
        `longitude ${formatDegrees(center[0], radius)}`,
        ...center.slice(2).map((height) => `height ${height.toFixed(1)} m`),
      ]
    : center.map((value, axis) => `${'xyz'[axis]} ${formatCoordinate(value, radius)}`);
  const proof = proven
    ? `yes: no smaller ${restricted ? 'allowed ' : ''}${shape} touches ${skip ? `all but ${countOf(skip, 'track')}` : 'every track'}`
    : `no: the smallest radius lies between ${formatLength(lowerBound, unit)} and ${formatLength(radius, unit)}`;
  return [
    ...labelled('Radius', [size]),
    ...labelled('Centre', place),
    ...labelled('Proven', [proof]),
    ...labelled('Skipped', skipped),
    ...labelled(
      'Controls',
      controls
        ? [
            `${formatCount(controls.passing)} of ${formatCount(controls.tracks)} pass through the ${shape} too`,
          ]
        : [],
    ),
    ...labelled('Given', describeQuestion(ball, question)),
    ...(location ? labelled('Diagram', [`the centre is ${PLACES[location.kind]}`]) : []),
  ];
}

export function describeInput(reading: Reading): string[] {
  const { tracks, fixes } = sizeOf(reading.tracks);
  const files = reading.files.length > 1 ? [countOf(reading.files.length, 'file')] : [];
  const dropped = Object.entries(reading.dropped).map(([why, n]) => `${formatCount(n)} ${why}`);
  const columns = reading.files.flatMap(({ columns: used }) =>
    Object.entries(used).map(([role, name]) => (role === name ? name : `${role} = ${name}`)),
  );
  return [
    ...labelled('Read', [...files, countOf(tracks, 'track'), countOf(fixes, 'fix', 'fixes')]),
    ...labelled('Dropped', dropped.length > 0 ? dropped : ['nothing']),
    ...labelled('Columns', [...new Set(columns)]),
  ];
}

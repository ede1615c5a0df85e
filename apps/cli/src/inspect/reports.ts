import {
  formatCount,
  formatDuration,
  formatLength,
  formatTime,
  isoTime,
  spell,
} from '@tmtb/core/internal';
import { sizeOf } from '@tmtb/geom/internal';
import type { FileRead, Reading } from '@tmtb/io';
import { jsonText } from '@tmtb/io/internal';
import { asFlag, describeInput } from 'tmtb/internal';
import { printable } from '../printable.js';
import { linesOf, tableOf, type Column } from '../layout.js';
import type { TrackSummary } from './track-summary.js';

export function inspectionJson(reading: Reading, summaries: readonly TrackSummary[]): string {
  const { files, dropped, messages } = reading;
  const warnings = messages.map((text) => spell(text, asFlag));
  const tracks = summaries.map(({ start, end, longestGap, ...measures }) => ({
    ...measures,
    start: isoTime(start) ?? null,
    end: isoTime(end) ?? null,
    longestGap: longestGap ?? null,
  }));
  const input = { ...sizeOf(reading.tracks), dropped };
  return jsonText({ files, unit: unitOf(reading), input, tracks, warnings });
}

export function inspectionText(reading: Reading, summaries: readonly TrackSummary[]): string {
  const space = reading.geographic
    ? 'longitude and latitude (WGS84)'
    : 'planar, in the units of the input';
  const lines = [
    ...reading.files.map(describeFile),
    `Space    ${space}`,
    ...linesOf(describeInput(reading)),
    '',
    ...trackTable(summaries, unitOf(reading)),
  ];
  return `${lines.join('\n')}\n`;
}

function unitOf({ geographic }: Reading): 'm' | 'input' {
  return geographic ? 'm' : 'input';
}

function describeFile({ name, format, encoding }: FileRead): string {
  return `File     ${printable(name)}: ${format}${encoding ? `, ${encoding}` : ''}`;
}

/** Columns that say nothing of any track are left out. */
function trackTable(summaries: readonly TrackSummary[], unit: 'm' | 'input'): string[] {
  const timed = summaries.some(({ start }) => start !== undefined);
  const parted = summaries.some(({ parts }) => parts > 1);
  const minute = (time?: number): string => formatTime(time).replace(/:\d\d$/, '');
  const all: (Column<TrackSummary> | false)[] = [
    ['Track', ({ id }) => id],
    ['Fixes', ({ fixes }) => formatCount(fixes)],
    parted && ['Parts', ({ parts }) => formatCount(parts)],
    timed && ['From (UTC)', ({ start }) => minute(start)],
    timed && ['To', ({ end }) => minute(end)],
    ['Length', ({ length }) => formatLength(length, unit)],
    timed
      ? ['Longest gap', ({ longestGap: gap }) => (gap === undefined ? '' : formatDuration(gap))]
      : ['Longest segment', ({ longestSegment }) => formatLength(longestSegment, unit)],
  ];
  const columns = all.filter((column) => column !== false);
  return tableOf(columns, summaries);
}

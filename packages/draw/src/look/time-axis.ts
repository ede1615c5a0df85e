import { countOf, formatTime, timeInside, type Onset } from '@tmtb/core/internal';
import type { SceneVisit, Timeline } from '../scene/scene.js';
import { PENS, type Pen } from './pens.js';

const [MINUTE, HOUR, DAY] = [60e3, 3600e3, 86_400e3];
const MONTH = 30.44 * DAY;
/** Milliseconds between ticks. Beyond these, ticks fall on the first of a month. */
const STEPS = [
  ...[1, 2, 5, 15, 30].flatMap((count) => [count * 1e3, count * MINUTE]),
  ...[1, 2, 3, 6, 12].map((count) => count * HOUR),
  ...[1, 2, 4, 7, 14].map((count) => count * DAY),
].sort((a, b) => a - b);
const MONTHS = [1, 2, 3, 6, 12, 24, 60, 120, 600, 6000];
const MARGIN = { share: 0.03, least: 5e3 };
// Pixels.
const TICK_ROOM = 74;
export const CHARACTER = 6.3;
/** How far the last label may run past the end of the axis. */
const OVERHANG = 10;

/** Lays times out from 0 to 1, for the timelines of maps and figures alike. */
export class TimeAxis {
  private readonly from: number;
  private readonly to: number;

  constructor({ from, to }: Timeline) {
    const margin = Math.max(MARGIN.least, MARGIN.share * (to - from));
    [this.from, this.to] = [from - margin, to + margin];
  }

  /** Where a span starts and how long it is, cut to the axis. */
  span(one: number, other: number): [start: number, length: number] {
    const [a, b] = [this.at(one), this.at(other)];
    return [Math.min(a, b), Math.abs(b - a)];
  }

  /** Round times, as many as have room along so many pixels. */
  ticks(pixels: number): { at: number; label: string }[] {
    const least = (this.to - this.from) / Math.max(2, pixels / TICK_ROOM);
    const step = STEPS.find((one) => one >= least);
    const times = step ? multiples(this.from, this.to, step) : this.firstsOfMonths(least);
    const labelOf = (time: number): string => {
      const [date, clock] = formatTime(time).split(' ');
      if (!step) return date.slice(0, -3);
      if (time % DAY === 0) return date;
      return step < MINUTE ? clock : clock.slice(0, 5);
    };
    return times
      .map((time) => ({ at: this.at(time), label: labelOf(time) }))
      .filter(({ at, label }) => (CHARACTER * label.length) / 2 <= (1 - at) * pixels + OVERHANG);
  }

  private at(time: number): number {
    return Math.max(0, Math.min(1, (time - this.from) / (this.to - this.from)));
  }

  private firstsOfMonths(least: number): number[] {
    const step = MONTHS.find((months) => months * MONTH >= least) ?? Infinity;
    const [first, last] = [this.from, this.to].map((time) => {
      const date = new Date(time);
      return 12 * date.getUTCFullYear() + date.getUTCMonth();
    });
    return multiples(first + 1, last, step).map((month) => new Date(0).setUTCFullYear(0, month));
  }
}

function multiples(from: number, to: number, step: number): number[] {
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.floor(to / step) - first + 1 }, (_, i) => (first + i) * step);
}

/** The title, with the days that ticks in hours would leave unsaid. */
export function describeTimeline({ title, from, to }: Timeline): string {
  const days = new Set([from, to].map((time) => formatTime(time).split(' ')[0]));
  return `${title}, ${[...days].join(' to ')} (UTC)`;
}

export function describeVisit({ enter, leave, fixes, counts }: SceneVisit): string[] {
  const length = timeInside([{ enter, leave }]);
  return [
    `enters ${formatTime(enter)} UTC`,
    `stays ${length}${counts ? ' (the visit that counts)' : ''}`,
    fixes > 0 ? `${countOf(fixes, 'fix', 'fixes')} inside` : 'no fix inside: only a leg crosses',
  ];
}

/** What a row shows of its track's window and onset. */
export function windowMarks(window?: Onset): { from: number; to: number; pen: Pen }[] {
  if (!window) return [];
  const { from, to, onset, dealt } = window;
  return [
    { from, to, pen: PENS.window },
    { from: onset, to: onset, pen: dealt ? PENS.dealtOnset : PENS.onset },
  ];
}

/** What the marks of a timeline mean, for those that it has. */
export function timelineKey({ rows, meeting, notes }: Timeline): string[] {
  const visits = rows.flatMap((row) => row.visits);
  return [
    'A grey line runs from the first fix to the last.',
    rows.some(({ window }) => window) &&
      'A pale bar is the window of exposure, and a tick is the onset.',
    rows.some(({ window }) => window?.dealt) &&
      "A control with a grey tick was dealt a case's onset.",
    visits.some(({ fixes }) => fixes === 0) && 'A hollow visit holds no fix.',
    visits.some(({ counts }) => counts) && 'The visit that counts has a black rim.',
    !!meeting && 'The band is the meeting.',
    ...notes,
  ].filter((sentence) => sentence !== false);
}

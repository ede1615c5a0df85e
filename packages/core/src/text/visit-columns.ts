// What every table of touches says about visits.
import type { Touch, Visit } from '../result.js';
import { formatCount, formatDuration, formatTime } from './format.js';

export type TouchColumn = readonly [heading: string, cell: (touch: Touch) => string];

/** All of a track's visits, summed up. A cell is empty where the track has no times. */
export const VISIT_COLUMNS: readonly TouchColumn[] = [
  ['visits', ({ visits }) => (visits ? formatCount(visits.length) : '')],
  ['time inside', ({ visits = [] }) => timeInside(visits)],
  ['first entry (UTC)', ({ visits }) => formatTime(visits?.at(0)?.enter)],
  ['last exit (UTC)', ({ visits }) => formatTime(visits?.at(-1)?.leave)],
];

/** The visit by which a track stays or meets. */
export const COUNTING_COLUMNS: readonly TouchColumn[] = [
  ['enters (UTC)', ({ countingVisit }) => formatTime(countingVisit?.enter)],
  ['stays', ({ countingVisit }) => timeInside(countingVisit ? [countingVisit] : [])],
  ['fixes', ({ countingVisit }) => (countingVisit ? formatCount(countingVisit.fixes) : '')],
];

export function timeInside(visits: readonly Pick<Visit, 'enter' | 'leave'>[]): string {
  const total = visits.reduce(
    (sum, { enter = NaN, leave = NaN }) => sum + Math.abs(leave - enter),
    0,
  );
  // Finer than a tenth of a second, it would show only the tolerance of the radius.
  return visits.length > 0 && total >= 0 ? formatDuration(Math.round(total / 100) / 10) : '';
}

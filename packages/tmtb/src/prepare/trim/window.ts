import { badOption, formatTime, inputError, prose, type InputError } from '@tmtb/core/internal';
import { boxOf, type TrackSet } from '@tmtb/geom/internal';
import { readPeriod, type Period, type PeriodOptions } from '@tmtb/io/internal';
import { option, type Time, type WindowOptions } from '../../options/types.js';
import { forOption } from '../../options/values.js';

export function windowOf(options: WindowOptions): Period | undefined {
  const { from, to } = options;
  if (from === undefined && to === undefined) return undefined;
  const first = from === undefined ? -Infinity : periodOf(from, 'from', options).first;
  const last = to === undefined ? Infinity : periodOf(to, 'to', options).last;
  if (first <= last) return { first, last };
  throw badOption(
    prose`${option('from')} (${formatTime(first)}) is after ${option('to')} (${formatTime(toSecond(last))}). Swap them.`,
  );
}

export function endsOf({ first, last }: Period): string[] {
  const from = first > -Infinity ? [`from ${formatTime(first)}`] : [];
  const to = last < Infinity ? [`up to ${formatTime(toSecond(last))}`] : [];
  return [...from, ...to];
}

export function describeWindow(window: Period): string {
  return `${endsOf(window).join(' ')} UTC`;
}

export function emptyWindow({ times }: TrackSet, window?: Period): InputError {
  const [when, first, second] = window
    ? ([describeWindow(window), 'from', 'to'] as const)
    : (["in any track's window before its onset", 'onset', 'incubation'] as const);
  const { least, greatest } = boxOf(times?.filter(Number.isFinite) ?? [], 1);
  return inputError(
    'NO_TRACKS',
    prose`There is no fix ${when}. The tracks run ${describeWindow({ first: least[0], last: greatest[0] })}: change ${option(first)} or ${option(second)}.`,
  );
}

function periodOf(time: Time, key: 'from' | 'to', options: PeriodOptions): Period {
  if (typeof time !== 'string') {
    const instant = time instanceof Date ? time.getTime() : time;
    if (Number.isFinite(instant)) return { first: instant, last: instant };
    throw badOption(
      prose`${option(key)} is ${String(time)}; expected a Date, milliseconds since 1970, or text.`,
    );
  }
  return forOption(key, () => readPeriod(time, options));
}

/** A day ends a millisecond before midnight, which reads better as 23:59:59. */
function toSecond(time: number): number {
  return Math.floor(time / 1000) * 1000;
}

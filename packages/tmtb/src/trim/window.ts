import { formatTime, InputError, type TrackSet } from '@tmtb/geom/internal';
import { readPeriod, type Period, type PeriodOptions } from '@tmtb/io/internal';

/** A `Date`, milliseconds since 1970 UTC, or text such as `2024-06-01` or `2024-06-01T08:00`. */
export type Time = Date | number | string;

export interface WindowOptions extends PeriodOptions {
  /** Use no fix from before this. */
  readonly from?: Time;
  /** Use no fix from after this. A bare date, month or year is included whole. */
  readonly to?: Time;
}

export function windowOf(options: WindowOptions): Period | undefined {
  const { from, to } = options;
  if (from === undefined && to === undefined) return undefined;
  const first = from === undefined ? -Infinity : periodOf(from, '--from', options).first;
  const last = to === undefined ? Infinity : periodOf(to, '--to', options).last;
  if (first <= last) return { first, last };
  throw new InputError(
    `--from (${formatTime(first)}) is after --to (${formatTime(toSecond(last))}). Swap them.`,
  );
}

export function describeWindow({ first, last }: Period): string {
  const from = first > -Infinity ? [`from ${formatTime(first)}`] : [];
  const to = last < Infinity ? [`up to ${formatTime(toSecond(last))}`] : [];
  return [...from, ...to, 'UTC'].join(' ');
}

export function emptyWindow({ times }: TrackSet, window: Period): InputError {
  const known = times?.filter(Number.isFinite) ?? new Float64Array();
  const first = known.reduce((least, time) => Math.min(least, time), Infinity);
  const last = known.reduce((most, time) => Math.max(most, time), -Infinity);
  return new InputError(
    `There is no fix ${describeWindow(window)}. The tracks run ${describeWindow({ first, last })}: change --from or --to.`,
  );
}

function periodOf(time: Time, flag: string, options: PeriodOptions): Period {
  if (typeof time !== 'string') {
    const instant = time instanceof Date ? time.getTime() : time;
    if (Number.isFinite(instant)) return { first: instant, last: instant };
    throw new InputError(
      `${flag} is ${String(time)}; expected a Date, milliseconds since 1970, or text.`,
    );
  }
  try {
    return readPeriod(time, options);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`${flag}: ${error.message}`) : error;
  }
}

/** A day ends a millisecond before midnight, which reads better as 23:59:59. */
export function toSecond(time: number): number {
  return Math.floor(time / 1000) * 1000;
}

import { InputError, type TrackSet } from '@tmtb/geom';
import { formatTime } from '@tmtb/geom/format';

/** A time, as a `Date` or in milliseconds since 1970 UTC. */
export type Time = Date | number;

export interface WindowOptions {
  /** Use no fix from before this. */
  readonly from?: Time;
  /** Use no fix from after this. */
  readonly to?: Time;
}

/** Both ends belong to it. */
export interface Window {
  readonly first: number;
  readonly last: number;
}

export function windowOf({ from, to }: WindowOptions): Window | undefined {
  if (from === undefined && to === undefined) return undefined;
  const first = from === undefined ? -Infinity : millisecondsOf(from, 'from');
  const last = to === undefined ? Infinity : millisecondsOf(to, 'to');
  if (first <= last) return { first, last };
  throw new InputError(
    `--from (${formatTime(first)}) is after --to (${formatTime(last)}). Swap them.`,
  );
}

export function describeWindow({ first, last }: Window): string {
  const from = first > -Infinity ? [`from ${formatTime(first)}`] : [];
  const to = last < Infinity ? [`up to ${formatTime(last)}`] : [];
  return [...from, ...to, 'UTC'].join(' ');
}

export function emptyWindow({ times }: TrackSet, window: Window): InputError {
  const known = times?.filter(Number.isFinite) ?? new Float64Array();
  const first = known.reduce((least, time) => Math.min(least, time), Infinity);
  const last = known.reduce((most, time) => Math.max(most, time), -Infinity);
  return new InputError(
    `There is no fix ${describeWindow(window)}. The tracks run ${describeWindow({ first, last })}: change --from or --to.`,
  );
}

function millisecondsOf(time: Time, option: string): number {
  const milliseconds = time instanceof Date ? time.getTime() : time;
  if (Number.isFinite(milliseconds)) return milliseconds;
  throw new InputError(
    `${option} is ${String(time)}; expected a Date, or milliseconds since 1970.`,
  );
}

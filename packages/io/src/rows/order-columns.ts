import type { Origin } from '../origin.js';
import { parseWrittenTime } from '../time/spelling.js';
import { findColumn, requireColumn, usualColumns } from './names.js';
import { valuesOf, type Sample } from './row.js';

/** Where the order of the rows comes from. */
export type OrderColumns =
  /** One column holds the whole time. */
  | { readonly layout: 'whole'; readonly columns: readonly [number] }
  /** A date, then a time of day. */
  | { readonly layout: 'date and clock'; readonly columns: readonly [number, number] }
  /** Year, month, day, and perhaps hour, minute and second. */
  | { readonly layout: 'pieces'; readonly columns: readonly number[] }
  | { readonly layout: 'sequence'; readonly columns: readonly [number] };

const PIECES = ['year', 'month', 'day', 'hour', 'minute', 'second'];
const PLAIN_NUMBER = /^[+-]?\d+([.,]\d+)?(e[+-]?\d+)?$/i;

/** A cell of a time or sequence column as a number, or NaN. */
export function toNumber(text: string): number {
  return PLAIN_NUMBER.test(text) ? Number(text.replace(',', '.')) : NaN;
}

export function isDate(text: string): boolean {
  const written = parseWrittenTime(text);
  const numeric = PLAIN_NUMBER.test(text);
  // Seconds since 1970 have ten digits too, but do not start as recent years do.
  if (numeric && !/^(1[89]|20)\d\d(0[1-9]|1[0-2])\d\d(\d{4}|\d{6})?$/.test(text)) return false;
  return written !== undefined && written.month > 0;
}

export function chooseOrderColumns(
  sample: Sample,
  origin: Origin,
  wanted: string | undefined,
): OrderColumns | undefined {
  const { names } = sample;
  if (wanted !== undefined) return givenColumns(names, wanted, origin);

  const holds = (test: (text: string) => boolean) => (column: number) =>
    valuesOf(sample, column).some(test);
  const times = usualColumns(names, 'time');
  const dates = usualColumns(names, 'date');
  const dated = times.find(holds(isDate));
  if (dated !== undefined) return { layout: 'whole', columns: [dated] };

  const date = dates.find(holds(Boolean));
  const time = times.find(holds(Boolean));
  const isEpoch = time !== undefined && holds((text) => toNumber(text) >= 1e8)(time);
  if (isEpoch) return { layout: 'whole', columns: [time] };
  if (date !== undefined) {
    return time === undefined
      ? { layout: 'whole', columns: [date] }
      : { layout: 'date and clock', columns: [date, time] };
  }

  const pieces = [...PIECES.map((piece) => findColumn(names, piece)), -1];
  const present = pieces.indexOf(-1);
  if (present >= 3) {
    const clock = present === 3 && time !== undefined ? [time] : [];
    return { layout: 'pieces', columns: [...pieces.slice(0, present), ...clock] };
  }
  const counted = times.find(holds((text) => PLAIN_NUMBER.test(text)));
  const sequence = usualColumns(names, 'sequence').find(holds((text) => PLAIN_NUMBER.test(text)));
  if (sequence !== undefined && counted === undefined) {
    return { layout: 'sequence', columns: [sequence] };
  }
  // A time column is used even if its first rows make no sense: reading it is what warns.
  const last = counted ?? times.at(0) ?? dates.at(0);
  return (
    byContent(sample, time) ??
    (last === undefined ? undefined : { layout: 'whole', columns: [last] })
  );
}

function givenColumns(names: readonly string[], wanted: string, origin: Origin): OrderColumns {
  const listed = names.includes(wanted) ? [wanted] : wanted.split(',');
  const columns = listed.map((name) => requireColumn(names, name.trim(), '--time', origin));
  if (columns.length === 1) return { layout: 'whole', columns: [columns[0]] };
  if (columns.length === 2) return { layout: 'date and clock', columns: [columns[0], columns[1]] };
  return { layout: 'pieces', columns };
}

/** With no usual name to go by: the only column of dates, if there is just one. */
function byContent(sample: Sample, clock: number | undefined): OrderColumns | undefined {
  const dated = [...sample.names.keys()].filter((column) => {
    const values = valuesOf(sample, column, 20);
    return values.length > 0 && values.every((text) => !PLAIN_NUMBER.test(text) && isDate(text));
  });
  if (dated.length !== 1) return undefined;
  return clock === undefined
    ? { layout: 'whole', columns: [dated[0]] }
    : { layout: 'date and clock', columns: [dated[0], clock] };
}

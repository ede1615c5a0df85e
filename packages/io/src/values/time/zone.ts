import { badOption, prose } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import { DAY, HOUR, LARGEST_OFFSET, MINUTE } from './calendar.js';

/** The offsets from UTC around some day, and the instant at which one gives way to the other. */
interface Offsets {
  readonly before: number;
  readonly after: number;
  readonly change: number;
}

const OFFSET = /^(?:utc|gmt|z)? ?(?:([+−-])(\d\d?)(?::?([0-5]\d)(?::(\d\d))?)?)?$/i;
/** Intl takes other abbreviations too, but to it BST is Bangladesh. */
const NOT_IANA = /^(?!cet|eet|met|wet|est|mst|hst|uct|prc|roc|rok)[a-z]{3}$/i;

/**
 * A time zone. A wall time is what its clocks show, counted like epoch milliseconds. Intl is asked
 * about each day once, since a call, like one of temporal-polyfill (16 µs), costs dozens of rows.
 */
export class Zone {
  private readonly offsetAt: (instant: number) => number;
  private readonly days = new Map<number, Offsets>();

  /** @throws InputError unless `name` is an IANA name or a fixed offset. */
  constructor(readonly name: string) {
    const fixed = parseOffset(name.trim());
    this.offsetAt = Math.abs(fixed) <= LARGEST_OFFSET ? () => fixed : namedOffsets(name.trim());
  }

  /**
   * The first instant at which the clocks show `wall`. The times that they skip are squeezed into
   * the millisecond before the change, which keeps them in order with all the others.
   */
  earliest(wall: number): number {
    const { before, after, change } = this.offsetsNear(wall);
    if (wall - before < change) return wall - before;
    if (wall - after >= change) return wall - after;
    return change - (change - (wall - after)) / (after - before);
  }

  /** The last such instant. It is another one only in the hour that the clocks repeat. */
  latest(wall: number): number {
    const { after, change } = this.offsetsNear(wall);
    return wall - after >= change ? wall - after : this.earliest(wall);
  }

  skips(wall: number): boolean {
    const { before, after, change } = this.offsetsNear(wall);
    return wall - before >= change && wall - after < change;
  }

  private offsetsNear(wall: number): Offsets {
    const day = Math.floor(wall / DAY);
    let offsets = this.days.get(day);
    if (!offsets) {
      offsets = this.offsetsBetween(day * DAY - LARGEST_OFFSET, (day + 1) * DAY + LARGEST_OFFSET);
      this.days.set(day, offsets);
    }
    return offsets;
  }

  private offsetsBetween(from: number, to: number): Offsets {
    const before = this.offsetAt(from);
    const after = this.offsetAt(to);
    if (before === after) return { before, after, change: Infinity };
    while (to - from > 1) {
      const middle = Math.floor((from + to) / 2);
      if (this.offsetAt(middle) === before) from = middle;
      else to = middle;
    }
    return { before, after, change: to };
  }
}

function parseOffset(text: string): number {
  const found: (string | undefined)[] | null = OFFSET.exec(text);
  if (!found || text === '') return NaN;
  const [, sign = '+', hours = 0, minutes = 0, seconds = 0] = found;
  const size = Number(hours) * HOUR + Number(minutes) * MINUTE + Number(seconds) * 1000;
  return sign === '+' ? size : -size;
}

function namedOffsets(timeZone: string): (instant: number) => number {
  const format = NOT_IANA.test(timeZone) ? undefined : offsetFormat(timeZone);
  if (!format) {
    throw badOption(
      prose`${option('timeZone')} ${quote(timeZone)} is not a known time zone. Give a name such as Europe/Lisbon, or an offset such as +02:00.`,
    );
  }
  return (instant) => {
    const text = format.format(instant);
    return parseOffset(text.slice(text.indexOf('GMT')));
  };
}

function offsetFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  try {
    return new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  } catch {
    return undefined;
  }
}

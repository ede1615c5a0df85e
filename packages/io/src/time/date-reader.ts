import { quote, type Origin } from '../origin.js';
import type { Collector } from '../tracks/collector.js';
import { midnight } from './calendar.js';
import { parseWrittenTime, type WrittenTime } from './spelling.js';

type DateOrder = 'dmy' | 'mdy';

/** Spreadsheets, which are what shortens years, leave earlier dates as they found them. */
const FIRST_SHORT_YEAR = 1900;
const FIRST = { dmy: 'day', mdy: 'month' };

/**
 * Reads the written dates of one column. Until some date shows whether the day or the month comes
 * first, it reads day first and remembers the other reading, so the column is read only once.
 */
export class DateReader {
  private order?: DateOrder;
  private settledBy = '--date-order';
  private nearbyYear?: number;
  private firstDoubt?: { example: string; at: number };
  private onlyDots = true;
  private readonly thisYear = new Date().getUTCFullYear();
  private readonly fixes: number[] = [];
  private readonly monthFirst: number[] = [];

  constructor(
    private readonly collector: Collector,
    private readonly origin: Origin,
    sample: readonly string[],
  ) {
    this.order = collector.options.dateOrder;
    const dated = sample.find((text) => parseWrittenTime(text)?.shortYear === false);
    this.nearbyYear = parseWrittenTime(dated ?? '')?.year;
  }

  /** The time, or NaN, of the next fix to be stored. `clock` replaces the text's time of day. */
  read(text: string, at: number, clock?: number): number {
    const written = parseWrittenTime(text);
    if (!written) return NaN;
    const year = this.fullYear(written, text, at);
    const asWritten = midnight(year, written.month, written.day) + (clock ?? written.clock);
    if (!written.swappable || written.day === written.month) return asWritten;

    const swapped = midnight(year, written.day, written.month) + (clock ?? written.clock);
    if (Number.isNaN(asWritten) !== Number.isNaN(swapped)) {
      this.settle(Number.isNaN(swapped) ? 'dmy' : 'mdy', text, at);
    } else if (!this.order && !Number.isNaN(swapped)) {
      this.firstDoubt ??= { example: quote(text), at };
      this.onlyDots &&= /^\d+\./.test(text);
      this.fixes.push(this.collector.store.length);
      this.monthFirst.push(swapped);
    }
    return this.order === 'mdy' ? swapped : asWritten;
  }

  finish(): void {
    const { collector, origin, fixes, monthFirst, firstDoubt } = this;
    if (this.order === 'mdy') collector.store.rekey(fixes, monthFirst);
    // Wherever dates are written with dots, the day comes first.
    if (this.order || !firstDoubt || this.onlyDots) return;
    collector.doubts.push({ origin, fixes, monthFirst, ...firstDoubt });
  }

  private settle(order: DateOrder, text: string, at: number): void {
    if (this.order === order) return;
    if (this.order) {
      throw this.origin.fault(
        `${quote(text)} has the ${FIRST[order]} first, but ${this.settledBy} has the ${FIRST[this.order]} first. All dates in a column must follow one --date-order.`,
        at,
      );
    }
    this.order = order;
    this.settledBy = `the earlier ${quote(text)}`;
  }

  /** A two-digit year goes with the year before it in the column, so 99 and 00 stay neighbours. */
  private fullYear({ year, shortYear }: WrittenTime, text: string, at: number): number {
    if (!shortYear) return (this.nearbyYear = year);
    const latest = year + 100 * Math.floor((this.thisYear - year) / 100);
    const nearest = year + 100 * Math.round(((this.nearbyYear ?? NaN) - year) / 100);
    const plausible =
      nearest >= FIRST_SHORT_YEAR && (nearest <= latest || nearest === this.nearbyYear);
    if (plausible) return (this.nearbyYear = nearest);

    const guess = nearest < FIRST_SHORT_YEAR ? FIRST_SHORT_YEAR + year : latest;
    this.collector.tally.warnOnce('short year', () =>
      this.origin.say(`the two-digit year in ${quote(text)} was read as ${guess}.`, at),
    );
    return (this.nearbyYear = guess);
  }
}

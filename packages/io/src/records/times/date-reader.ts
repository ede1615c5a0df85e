import { prose, type Text } from '@tmtb/core/internal';
import { quote } from '../../origin.js';
import { option } from '../../reading.js';
import type { Intake } from '../../tracks/intake.js';
import { midnight } from '../../values/time/calendar.js';
import { Centuries } from './centuries.js';
import type { LocalTimes } from './local-times.js';
import { fallsOn } from '../../values/time/placeholder-dates.js';
import { parseWrittenTime, type WrittenTime } from '../../values/time/spelling.js';

type DateOrder = keyof typeof FIRST;

const FIRST = { dmy: 'day', mdy: 'month' };

/**
 * Reads the written dates of one column. Until some date shows whether the day or the month comes
 * first, it reads day first and remembers the other reading, so the column is read only once.
 */
export class DateReader {
  private order?: DateOrder;
  private settledBy: Text = [option('dateOrder')];
  readonly centuries: Centuries;
  private firstDoubt?: { example: string; at: number };
  private onlyDots = true;
  /** A column of dates alone mostly repeats the row above. */
  private last: { text: string; written?: WrittenTime } = { text: '' };
  private readonly fixes: number[] = [];
  private readonly monthFirst: number[] = [];

  constructor(
    private readonly intake: Intake,
    sample: readonly string[],
    /** Days that stand for "unknown", and so say nothing of the column's century. */
    private readonly placeholders: readonly number[],
    private readonly localTimes?: LocalTimes,
  ) {
    const { dateOrder } = intake.options;
    this.order = dateOrder === 'ymd' ? undefined : dateOrder;
    const fullYearOf = (text: string): number | undefined => {
      const date = parseWrittenTime(text, dateOrder);
      return date && !date.shortYear && !fallsOn(date, placeholders) ? date.year : undefined;
    };
    const dated = sample.find((text) => fullYearOf(text) !== undefined);
    this.centuries = new Centuries(intake, fullYearOf(dated ?? ''));
  }

  /**
   * The time, or NaN, of the next fix to be stored. `clock` replaces the text's time of day, and
   * `zoned` says whether it names a zone.
   */
  read(text: string, at: number, clock?: number, zoned?: boolean): number {
    if (text !== this.last.text)
      this.last = { text, written: parseWrittenTime(text, this.intake.options.dateOrder) };
    const { written } = this.last;
    if (!written || fallsOn(written, this.placeholders)) return NaN;
    const year = this.centuries.fullYear(written, text, at);
    const local = (zoned ?? written.zoned) ? undefined : this.localTimes;
    const place = (time: number): number => (local ? local.place(time, at) : time);
    const asWritten = midnight(year, written.month, written.day) + (clock ?? written.clock);
    if (!written.swappable || written.day === written.month) return place(asWritten);

    const swapped = midnight(year, written.day, written.month) + (clock ?? written.clock);
    if (Number.isNaN(asWritten) !== Number.isNaN(swapped)) {
      this.settle(Number.isNaN(swapped) ? 'dmy' : 'mdy', text, at);
    } else if (!this.order && !Number.isNaN(swapped)) {
      this.firstDoubt ??= { example: quote(text), at };
      this.onlyDots &&= /^\d+\./.test(text);
      this.fixes.push(this.intake.collector.store.reserveNext());
      this.monthFirst.push(local ? local.place(swapped, at, false) : swapped);
    }
    return place(this.order === 'mdy' ? swapped : asWritten);
  }

  finish(): void {
    const { intake, fixes, monthFirst, firstDoubt } = this;
    if (this.order === 'mdy') intake.collector.store.rekey(fixes, monthFirst);
    // Wherever dates are written with dots, the day comes first.
    if (this.order || !firstDoubt || this.onlyDots) return;
    intake.collector.doubts.push({ origin: intake, fixes, monthFirst, ...firstDoubt });
  }

  private settle(order: DateOrder, text: string, at: number): void {
    if (this.order === order) return;
    if (this.order) {
      throw this.intake.fault(
        prose`${quote(text)} has the ${FIRST[order]} first, but ${this.settledBy} has the ${FIRST[this.order]} first. All dates in a column must follow one ${option('dateOrder')}.`,
        at,
      );
    }
    this.order = order;
    this.settledBy = `the earlier ${quote(text)}`;
  }
}

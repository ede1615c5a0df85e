import { quote } from '../../origin.js';
import type { Intake } from '../../tracks/intake.js';
import { latestYear } from '../../values/time/calendar.js';
import type { WrittenTime } from '../../values/time/spelling.js';

type WrittenYear = Pick<WrittenTime, 'year' | 'shortYear'>;

/** Two-digit years come from spreadsheets, which do not shorten dates before this year. */
const FIRST_SHORT_YEAR = 1900;

/** Completes the two-digit years of one column. */
export class Centuries {
  private readonly thisYear = new Date().getUTCFullYear();
  private lastGuess?: number;
  /** The last time that was read by a shortcut, until its year is needed. */
  private latestTime = NaN;

  /** `nearbyYear` is the first year that the column writes in full, if it is known to have one. */
  constructor(
    private readonly intake: Intake,
    private nearbyYear?: number,
  ) {}

  /** Takes note of a time that is written in full, and returns it. */
  follow(time: number): number {
    if (!Number.isNaN(time)) this.latestTime = time;
    return time;
  }

  /** Once the column has had a full year, a two-digit year takes its century from the year before it. */
  fullYear(date: WrittenYear, text: string, at: number): number {
    if (!Number.isNaN(this.latestTime))
      this.nearbyYear = new Date(this.latestTime).getUTCFullYear();
    this.latestTime = NaN;
    const { nearbyYear = NaN, thisYear } = this;
    if (!date.shortYear) return (this.nearbyYear = date.year);
    const nearest = date.year + 100 * Math.round((nearbyYear - date.year) / 100);
    if (nearest >= FIRST_SHORT_YEAR && (nearest <= thisYear || nearest === nearbyYear)) {
      return (this.nearbyYear = nearest);
    }
    const guess =
      nearest < FIRST_SHORT_YEAR ? FIRST_SHORT_YEAR + date.year : latestYear(date.year, thisYear);
    if (guess !== this.lastGuess) {
      const remark = `the two-digit year in ${quote(text)} was read as ${guess}.`;
      this.intake.warnOnce('short year', remark, at);
    }
    if (!Number.isNaN(nearest)) this.nearbyYear = guess;
    return (this.lastGuess = guess);
  }
}

/** Splitting that costs less than this, in the walk's units of work, is not worth a screen. */
const LEAST_SPLIT = 40;
/** No screen takes longer than this, since the search cannot stop while it makes one. */
const MOST_BUDGET = 30_000;
/** A screen has paid if what it left costs no more than this many times its own making. */
const MOST_LEFT = 2;
/** After each screen that pays, splitting is presumed this much cheaper, so that it gets another try. */
const FADING = 0.995;
/** Screens that do not pay may take this share of all work. */
const MOST_WASTE = 0.1;
const LONGEST_PAUSE = 32;

class History {
  /** The lesser work of the last two splits that no screen spared, since one alone may be a fluke. */
  cost = 0;
  last = 0;
  /** How many boxes to pass over after the next failure, and how many are still to be passed over. */
  backoff = 0;
  pause = 0;
}

/** Chooses the boxes to screen, by what splitting and screening have cost at their depth. */
export class ScreeningPlan {
  /** The work of the screens that did not pay. */
  wasted = 0;
  private readonly depths: History[] = [];

  /** How much work a screen at this depth may take, given all work so far; or 0 for none. */
  budgetAt(depth: number, work: number): number {
    const record = (this.depths[depth] ??= new History());
    if (record.cost < LEAST_SPLIT || record.pause-- > 0) return 0;
    return this.wasted < MOST_WASTE * work ? Math.min(record.cost, MOST_BUDGET) : 0;
  }

  /** After a box is done: the work on its screen, whether that was made, and the useful work below. */
  note(depth: number, screening: number, made: boolean, splitting: number): void {
    const record = this.depths[depth];
    if (made && splitting <= MOST_LEFT * screening) {
      record.cost *= FADING;
      record.backoff = record.pause = 0;
      return;
    }
    record.cost = Math.min(splitting, record.last);
    record.last = splitting;
    this.wasted += screening;
    if (!made) return;
    record.pause = record.backoff;
    record.backoff = Math.min(2 * record.backoff + 1, LONGEST_PAUSE);
  }
}

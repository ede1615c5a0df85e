class OutOfTime extends Error {}

/** This share of the time limit, up to so many seconds, is kept for measuring and centring sites. */
const RESERVE_SHARE = 1 / 5;
const LONGEST_RESERVE = 3;

/** Ends the search, however deep it is, once the time is nearly up or the caller asks to stop. */
export class Clock {
  /** In milliseconds, as are the times. */
  private readonly reserve: number;
  private searchEnd: number;
  private over = false;

  constructor(
    seconds: number,
    private readonly shouldStop?: () => boolean,
  ) {
    this.reserve = 1000 * Math.min(RESERVE_SHARE * seconds, LONGEST_RESERVE);
    this.searchEnd = Date.now() + 1000 * seconds - this.reserve;
  }

  get secondsLeft(): number {
    return Math.max(0, this.searchEnd - Date.now()) / 1000;
  }

  readonly isOver = (): boolean => {
    if (this.over) return true;
    if (this.shouldStop?.()) this.searchEnd = Math.min(this.searchEnd, Date.now());
    return (this.over = Date.now() >= this.searchEnd);
  };

  /** Whether the reserve has gone too. */
  isSpent(): boolean {
    return this.isOver() && Date.now() >= this.searchEnd + this.reserve;
  }

  /** Leaves the enclosing `run` if the time is up, so that nothing unfinished counts as a proof. */
  check(): void {
    if (this.isOver()) throw new OutOfTime();
  }

  run(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof OutOfTime)) throw error;
    }
  }
}

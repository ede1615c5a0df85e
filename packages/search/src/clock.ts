import type { SearchOptions } from './options.js';

class OutOfTime extends Error {}

/** After the limit or a request to stop, this many milliseconds are left to finish the answer. */
const GRACE = 120;

/** Says when to stop searching, and when to stop altogether. Once it has said so, it always does. */
export class Clock {
  /** In milliseconds since 1970. */
  private searchEnd: number;
  private end: number;
  private over = false;
  private readonly shouldStop?: () => boolean;

  /** @param reserve Seconds of the time limit that are kept for the work after the search. */
  constructor(
    { timeLimit = Infinity, shouldStop }: Pick<SearchOptions, 'timeLimit' | 'shouldStop'>,
    reserve = 0,
  ) {
    const limit = Date.now() + 1000 * timeLimit;
    this.searchEnd = limit - 1000 * reserve;
    this.end = limit + GRACE;
    this.shouldStop = shouldStop;
  }

  get secondsLeft(): number {
    return Math.max(0, this.searchEnd - Date.now()) / 1000;
  }

  /** Whether the search must end. */
  readonly isOver = (): boolean => (this.over ||= this.now() >= this.searchEnd);

  /** Whether what only adds to an answer must end too, such as its area or its advice. */
  readonly isSpent = (): boolean => this.now() >= this.end;

  /** Leaves the enclosing `run` if the search must end, so that nothing unfinished counts as a proof. */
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

  /** The time, once the caller has had the chance to bring the ends forward. */
  private now(): number {
    const now = Date.now();
    if (this.end > now + GRACE && this.shouldStop?.())
      [this.searchEnd, this.end] = [Math.min(this.searchEnd, now), now + GRACE];
    return now;
  }
}

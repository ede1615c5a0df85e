/** After each failure more turns are passed over, up to this many. */
const LONGEST_PAUSE = 256;

/** Spaces out the attempts at a costly bound, which most inputs have no use for. */
export class Backoff {
  private pause = 0;
  private nextPause = 0;

  /** Whether to make an attempt at this turn. */
  isDue(): boolean {
    return this.pause-- <= 0;
  }

  record(succeeded: boolean): void {
    this.pause = succeeded ? 0 : this.nextPause;
    this.nextPause = succeeded ? 0 : Math.min(2 * this.nextPause + 1, LONGEST_PAUSE);
  }
}

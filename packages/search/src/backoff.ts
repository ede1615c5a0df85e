/** Failures in a row that bring no pause yet. */
const FREE_FAILURES = 2;

/**
 * Rations attempts to close cells. A failed attempt costs as much as many splits, and cells of
 * one depth tend to fail together, so each failure doubles the pause before that depth's next.
 */
export class Backoff {
  private readonly failures: number[] = [];
  private readonly waits: number[] = [];

  /** Both count cells of one depth. */
  constructor(
    private readonly firstPause: number,
    private readonly longestPause: number,
  ) {}

  attempt<T>(depth: number, action: () => T | undefined): T | undefined {
    if ((this.waits[depth] ??= this.firstPause) > 0) {
      this.waits[depth]--;
      return undefined;
    }
    const result = action();
    const failures = result === undefined ? (this.failures[depth] ?? 0) + 1 : 0;
    this.failures[depth] = failures;
    this.waits[depth] = Math.min(
      Math.floor(2 ** (failures - FREE_FAILURES - 1)),
      this.longestPause,
    );
    return result;
  }
}

const LONGEST_PAUSE = 32;

/**
 * Rations attempts to close cells. A failed attempt costs as much as many splits, and cells of
 * one depth tend to fail together, so each failure doubles the pause before that depth's next.
 */
export class Backoff {
  private readonly pauses: number[] = [];
  private readonly waits: number[] = [];

  attempt<T>(depth: number, action: () => T | undefined): T | undefined {
    if (this.waits[depth] > 0) {
      this.waits[depth]--;
      return undefined;
    }
    const result = action();
    const pause = this.pauses[depth] ?? 0;
    this.pauses[depth] = result === undefined ? Math.min(2 * pause + 1, LONGEST_PAUSE) : 0;
    this.waits[depth] = this.pauses[depth] >> 2;
    return result;
  }
}

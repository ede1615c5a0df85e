import type { Budget } from './greedy.js';
import { WEIGHT_SLACK } from './service.js';

/**
 * Weights on tracks, and the most weight that any one place serves. Whatever the weights are, a
 * plan serves all of them but the heaviest few that it may miss, and no site serves more than that
 * most. So the proof rests on this sum, and not on the program that proposed the weights.
 */
export class Prices {
  /** The weight that is left when the 0, 1, 2… heaviest tracks are missed. */
  private readonly left = [0];
  private readonly most: number;

  constructor(
    readonly weights: readonly number[],
    heaviest: number,
    copies: readonly number[],
  ) {
    // Alike tracks share their weight evenly.
    const shares = weights.flatMap((weight, row) =>
      Array<number>(copies[row]).fill(weight / copies[row]),
    );
    for (const weight of shares.sort((a, b) => a - b))
      this.left.push(this.left[this.left.length - 1] + weight);
    this.left.reverse();
    this.most = heaviest * (1 + 2 * WEIGHT_SLACK);
  }

  /** What each site of a plan within the budget must serve, even if all the others serve the most. */
  leastWeight({ sites, misses }: Budget): number {
    return (this.left[misses] ?? 0) - (sites - 1 + WEIGHT_SLACK) * this.most;
  }

  /** The least that one count of a plan can be, when the other is within its budget. */
  bound(budget: Budget, count: keyof Budget): number {
    let least = 0;
    const isPossible = ({ sites, misses }: Budget): boolean =>
      (this.left[misses] ?? 0) <= sites * this.most;
    while (least <= budget[count] && !isPossible({ ...budget, [count]: least })) least++;
    return least;
  }
}

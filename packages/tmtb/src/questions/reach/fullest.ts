import type { Point } from '@tmtb/geom/internal';
import type { Criterion, Query } from '../criterion.js';

/** The most tracks that any allowed place has within reach. */
export interface Fullest {
  readonly count: number;
  /** No place has more. It exceeds `count` only if the search was stopped. */
  readonly atMost: number;
  /** A place with that many; or, among known places, all of them. */
  readonly centers: readonly Point[];
}

/** Finds the place that most tracks come within reach of, in one search that asks for one more after each find. */
export class Counter {
  private readonly counts = new WeakMap<Point, number>();
  /** A track at exactly the reach counts, so the searches look a little beyond it. */
  readonly ceiling: number;

  constructor(
    private readonly criterion: Criterion,
    private readonly reach: number,
    private readonly tracks: number,
  ) {
    this.ceiling = reach + criterion.tolerance(reach);
  }

  countAt(center: Point): number {
    let count = this.counts.get(center);
    count ??=
      this.tracks -
      this.criterion.missedBy({ center: center as number[], radius: this.reach }).length;
    this.counts.set(center, count);
    return count;
  }

  fullest(query: Query, isHurried: () => boolean): Fullest {
    const known = this.criterion.candidates?.(query);
    if (known) {
      const count = known.reduce((most, center) => Math.max(most, this.countAt(center)), 0);
      const centers = known.filter((center) => this.countAt(center) === count);
      return { count, atMost: count, centers };
    }

    let [count, centers] = [0, [] as Point[]];
    this.criterion.search({
      ...query,
      skip: this.tracks - 1,
      ceiling: this.ceiling,
      firstWillDo: true,
      skipFewer: (center, skip) => {
        [count, centers] = [Math.max(this.tracks - skip, this.countAt(center)), [center]];
        return count < this.tracks ? this.tracks - count - 1 : undefined;
      },
      // A count has no precision, and its proof no limit but the caller's.
      precision: 0,
      mostWork: Infinity,
      onProgress: undefined,
    });
    return { count, atMost: isHurried() ? this.tracks : count, centers };
  }
}

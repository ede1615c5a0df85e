import type { Point } from '@tmtb/geom/internal';
import { isNarrower, type Places } from '@tmtb/search/internal';
import type { Criterion, Query } from '../criterion.js';

/** The most tracks that any allowed place has within reach. */
export interface Fullest {
  readonly count: number;
  /** No place has more. It exceeds `count` only if the search was stopped. */
  readonly atMost: number;
  /** A place with that many; or, among known places, all that have or may have as many. */
  readonly centers: readonly Point[];
}

/** Finds the place that most tracks come within reach of. */
export class Counter {
  private readonly counts = new WeakMap<Point, number>();
  /** What the latest count proved. It spares each further site of a list the same proof. */
  private proven?: { readonly places: Places; readonly atMost: number };

  constructor(
    private readonly criterion: Criterion,
    readonly reach: number,
    private readonly tracks: number,
  ) {}

  countAt(center: Point): number {
    let count = this.counts.get(center);
    count ??=
      this.tracks -
      this.criterion.missedBy({ center: center as number[], radius: this.reach }).length;
    this.counts.set(center, count);
    return count;
  }

  fullest(query: Query): Fullest {
    const known = this.criterion.candidates?.(query);
    return known ? this.among(known, query) : this.anywhere(query);
  }

  private among(known: readonly Point[], { shouldStop }: Query): Fullest {
    let [count, centers] = [0, [] as Point[]];
    for (const [i, center] of known.entries()) {
      if (i > 0 && shouldStop?.())
        return { count, atMost: this.tracks, centers: centers.concat(known.slice(i)) };
      if (this.countAt(center) > count) [count, centers] = [this.countAt(center), []];
      if (this.countAt(center) === count) centers.push(center);
    }
    return { count, atMost: count, centers };
  }

  /** Asks for one track more than the best place so far has, until a search proves that none has. */
  private anywhere(query: Query): Fullest {
    const { criterion, reach, tracks, proven } = this;
    const most = proven && isNarrower(query, proven.places) ? proven.atMost : tracks;
    let [count, centers] = [0, [] as Point[]];
    while (count < most) {
      const { ball, finished } = criterion.search({
        ...query,
        skip: tracks - count - 1,
        // A track at exactly the reach counts, so the search looks a little beyond it.
        ceiling: reach + criterion.tolerance(reach),
        start: centers.at(0),
        firstWillDo: true,
        // A count has no precision, and its proof no limit but the caller's.
        precision: 0,
        mostWork: Infinity,
        onProgress: undefined,
        shouldStop() {
          if (count > 0) query.onProgress?.({ radius: reach, lowerBound: 0 });
          return query.shouldStop?.() ?? false;
        },
      });
      if (!ball && !finished && count === 0) return this.anyPlace(query);
      if (!ball && finished) this.proven = { places: query, atMost: count };
      if (!ball) return { count, atMost: finished ? count : most, centers };
      count = Math.max(count + 1, this.countAt(ball.center));
      centers = [ball.center];
      if (query.shouldStop?.()) break;
    }
    return { count, atMost: Math.max(count, most), centers };
  }

  /** For a count that was stopped before it had a place. */
  private anyPlace(query: Query): Fullest {
    const { ball } = this.criterion.search({ ...query, skip: this.tracks - 1 });
    const count = ball ? this.countAt(ball.center) : 0;
    return { count, atMost: this.tracks, centers: ball && count > 0 ? [ball.center] : [] };
  }
}

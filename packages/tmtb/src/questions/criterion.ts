import { positionsIn, type Ball, type Point, type Space } from '@tmtb/geom/internal';
import {
  farthestOf,
  searchFor,
  type Condition,
  type Outcome,
  type SearchRequest,
} from '@tmtb/search/internal';
import type { CountingVisit } from '@tmtb/visits/internal';
import { tracksMissedBy } from '../prepare/prepared.js';

/** A search, perhaps among known places only. Those are told apart by identity. */
export interface Query extends Omit<SearchRequest, 'timeLimit'> {
  readonly among?: readonly Point[];
  readonly besides?: readonly Point[];
}

export interface Counting extends CountingVisit {
  /** The leg on which the visit comes nearest to the centre. */
  readonly nearestLeg: number;
}

/** What it takes for a ball to count a track, and which balls are looked at. A question may refine it. */
export interface Criterion {
  search(query: Query): Outcome;
  /** The radius that a centre needs, to count all tracks but `skip`. */
  radiusAt(center: Point, skip: number): number;
  /** The tracks that a ball does not count. */
  missedBy(ball: Pick<Ball, 'center' | 'radius'>): number[];
  /** How far below `radius` a lower bound may lie and still prove it. */
  tolerance(radius: number): number;
  /** Present if only known places may be the centre: those that a query allows. */
  candidates?(query: Query): readonly Point[];
  /** Whether coming near is all that counts, at any time and however briefly. */
  readonly timeless: boolean;
  /** If not, what else it takes, as in "touches every track for 30 min". */
  readonly condition?: string;
  /** And the visit by which each track counts, if it does. */
  countingVisits?(ball: Pick<Ball, 'center' | 'radius'>): (Counting | undefined)[];
  /** And the test that a ball counts all of these tracks. */
  conditionOn?(tracks: readonly number[]): Condition;
  /** And those of some other tracks that a ball would count too. */
  joinersOf?(others: Space, ball: Pick<Ball, 'center' | 'radius'>): number[];
  /** What it takes to count a track, for other tracks and for centres anywhere. */
  on(space: Space): Criterion;
}

/** What else it takes, to end a sentence with. */
export function conditionOf({ condition }: Criterion): string {
  return condition ? ` ${condition}` : '';
}

/** The paper's: a ball counts a track that it touches. */
export function touching(prepared: { readonly space: Space }): Criterion {
  return {
    search: (query) => searchFor(prepared.space, query),
    radiusAt(center, skip) {
      const { space } = prepared;
      const tracks = positionsIn(space.tracks);
      return farthestOf(space.chartAt(center), { tracks, skip }).distance;
    },
    missedBy: (ball) => tracksMissedBy(ball, prepared.space),
    tolerance: (radius) => prepared.space.tolerance(radius),
    on: (space) => touching({ space }),
    timeless: true,
  };
}

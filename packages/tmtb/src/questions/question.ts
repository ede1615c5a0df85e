import type { Column, Fact, Message } from '@tmtb/core/internal';
import type { Ball } from '@tmtb/geom/internal';
import type { Clock, Outcome, Places } from '@tmtb/search/internal';
import type { Option } from '../options/option.js';
import type { OptionKey, SolveOptions } from '../options/types.js';
import type { Prepared } from '../prepare/prepared.js';
import type { Criterion, Query } from './criterion.js';
import type { Contact } from '../report/touches.js';
import type { Explanation, Findings, Site, Solution } from '../solution.js';

/** Something that may be asked beside the smallest ball. `Own` holds the options that it brings. */
export interface Question<Own = SolveOptions> {
  /** Its rows in the table of options. */
  readonly options: readonly (Option & { readonly key: keyof Own })[];
  /** Nothing, unless the options ask this question. Throws if they do not suit the tracks. */
  pose(prepared: Prepared, options: SolveOptions): Posed | undefined;
  /** Where it was not asked: warns if asking it would change the picture. */
  advise?(solved: Solved, contacts: readonly Contact[]): Message[];
}

/** Which balls count, in the coordinates of the search. */
export interface Request extends Required<Places> {
  readonly skip: number;
}

/** A question as it was asked. Each member is one way in which it can take part. */
export interface Posed {
  /** What it changes in every search. */
  readonly request?: Partial<Request>;
  /** Changes what counts, or which balls are looked at. The questions do so in their table's order. */
  criterion?(inner: Criterion): Criterion;
  /** What the best ball has shown the request to amount to. */
  settled?(best: Ball): Partial<Request>;
  /** The option that only the search can answer, if one is in use. */
  readonly needsSearch?: OptionKey;
  /** The same places as in `request`, in the caller's coordinates. */
  readonly places?: Required<Places>;
  /** The limits as they were understood, in phrases such as "outside 2 circles". */
  readonly limits?: readonly string[];
  /** What it finds out about any one ball. */
  findings?(ball: Ball, criterion: Criterion): Findings;
  /** Its further fields of the solution, once the best ball is known. */
  run?(best: Ball, tools: Tools): Partial<Solution>;
  warnings?(solved: Solved): Message[];
  /** Its further fields of an explanation, for maps. */
  shown?(best: Ball, criterion: Criterion): Partial<Explanation>;
  /** Its answer as a clause, if that matters more than the radius. */
  readonly lead?: (solution: Solution, criterion: Criterion) => string;
  /** Its lines in every report. */
  facts?(solution: Solution, criterion: Criterion): Fact[];
  /** Its column in every table of sites. */
  siteColumn?(sites: readonly Site[]): Column;
}

export interface Tools {
  readonly request: Request;
  readonly criterion: Criterion;
  readonly clock: Clock;
  /** Searches again, within what is left of the time limit. */
  readonly search: (changes?: Query) => Outcome;
  /** A ball in the caller's coordinates, with the findings of every question. */
  readonly describe: <B extends Ball>(ball: B) => B & Findings;
}

/** What was asked, and what came of it. */
export interface Solved {
  readonly prepared: Prepared;
  readonly options: SolveOptions;
  readonly posed: ReadonlyMap<Question, Posed>;
  /** For the searches of advice, which end when the clock is spent. */
  readonly request: Request & Pick<Query, 'shouldStop'>;
  readonly criterion: Criterion;
  readonly clock: Clock;
  /** In the coordinates of the search. */
  readonly ball: Ball;
  /** In the caller's. */
  readonly solution: Solution;
}

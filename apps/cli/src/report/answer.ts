import type { Answer as Written } from '@tmtb/io/internal';
import type { Explanation, SolveOptions } from 'tmtb';

/** Everything that a report draws on. */
export interface Answer extends Written {
  readonly question: SolveOptions;
  readonly ball: Explanation;
}

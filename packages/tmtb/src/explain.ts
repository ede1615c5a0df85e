import type { TrackSet } from '@tmtb/geom';
import type { Period } from '@tmtb/io/internal';
import type { Places } from '@tmtb/search/internal';
import { advise } from './advice/advise.js';
import { answer, type Solution } from './answer.js';
import type { Tracks } from './input.js';
import type { SolveOptions } from './options.js';
import { Problem } from './problem.js';
import { contactsOf, type Touch } from './touches.js';
import { warningsAbout } from './warnings.js';

/** A solution, with all that a report or a map of it needs. */
export interface Explanation extends Solution {
  /** The unit of every length: metres, or that of the input's coordinates. */
  readonly unit: 'm' | 'input';
  /** The tracks that were used: those given, less what `from`, `to` and the limits took out. */
  readonly tracks: TrackSet;
  /** How many fixes were left out, by reason. */
  readonly dropped: Record<string, number>;
  /** `from` and `to` as they were understood, in milliseconds. An open end is infinite. */
  readonly window?: Period;
  /** The circles and polygons of `avoid` and `within`. */
  readonly places: Required<Places>;
  /** One for each track, in the tracks' order. */
  readonly touches: Touch[];
  readonly warnings: string[];
}

/**
 * What {@link solve} returns, and where and when each track comes closest to the centre.
 *
 * @example
 * explain([[[0, 0], [10, 0]], [[4, 2]]]).touches[0].point; // [4, 0]
 */
export function explain(tracks: Tracks, options: SolveOptions = {}): Explanation {
  const problem = new Problem(tracks, options);
  const found = answer(problem, options);
  const contacts = contactsOf(problem, found.ball);
  const { window, dropped } = problem.trimmed;
  return {
    ...found.solution,
    unit: problem.unit,
    tracks: problem.given,
    dropped,
    ...(window && { window }),
    places: problem.places,
    touches: contacts.map(({ touch }) => touch),
    warnings: [
      ...warningsAbout(problem, found.solution, options),
      ...found.warnings,
      ...advise(problem, found, contacts, options),
    ],
  };
}

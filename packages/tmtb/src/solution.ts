// What a caller gets back. These types are promised, so they may only grow.
// Each question's file adds its own fields to `Findings` and `Solution`.
import type { ApproximateBall } from '@tmtb/approx';
import type { Onset, Report, Touch } from '@tmtb/core/internal';
import type { Ball, TrackSet } from '@tmtb/geom';
import type { Projection } from '@tmtb/io';
import type { Period } from '@tmtb/io/internal';
import type { Places } from '@tmtb/search/internal';
import type { Location } from '@tmtb/voronoi';
import type { Method } from './options/types.js';

export interface MethodResult extends Ball {
  /** The method that found the ball. */
  readonly method: Method;
  /** From `lptype`: the positions of at most d + 1 tracks that have this ball by themselves. */
  readonly basis?: number[];
  /** From `voronoi`: the vertex or edge that the centre lies on, or the cell if the radius is 0. */
  readonly location?: Location;
  /** From `approx`: the track that it followed, and the radius of that track's sausage. */
  readonly sausage?: ApproximateBall['sausage'];
  readonly sites?: RankedBall[];
  readonly apart?: number;
}

export interface RankedBall extends Ball {
  /** Whether it lies exactly `apart` from a better site. Then it is only the edge of that site's surroundings. */
  readonly atLimit: boolean;
}

/** What the questions add to a ball. Tracks are named by id, or by position if they have none. */
export interface Findings {
  /** With `skip` or `reach`: the tracks that the ball misses. */
  readonly skipped?: string[];
}

/** One of the places that `sites` asks for. */
export interface Site extends RankedBall, Findings {}

/** The smallest ball, its proof, and the answers to what else was asked. */
export interface Solution extends Omit<MethodResult, 'sites'>, Findings {
  /** With `from` or `to`: the tracks that have no fix in the window, and were left out. */
  readonly emptied?: string[];
  /** If any fixes were left out: how many, by reason. */
  readonly dropped?: Record<string, number>;
}

/** A solution, with all that a report or a map of it needs. */
export interface Explanation extends Solution {
  /** The unit of every length: metres, or that of the input's coordinates. */
  readonly unit: 'm' | 'input';
  /** The tracks that were used: those given, less what `from`, `to` and the limits took out. */
  readonly tracks: TrackSet;
  /** The tracks' own coordinate system, if they were read from one other than WGS84. */
  readonly projection?: Projection;
  /** How many fixes were left out, by reason. */
  readonly dropped: Record<string, number>;
  /** `from` and `to` as they were understood, in milliseconds. An open end is infinite. */
  readonly window?: Period;
  /** With `onset`: each track's onset and window, in the tracks' order. */
  readonly onsets?: readonly Onset[];
  /** The circles and polygons of `avoid` and `within`. */
  readonly places: Required<Places>;
  /** One for each track, in the tracks' order. */
  readonly touches: Touch[];
  readonly warnings: string[];
  /** The answer in words, for maps and figures. */
  readonly report: Report;
}

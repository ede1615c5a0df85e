// What locate takes and returns. These types are promised, so they may only grow.
import type { LocatedSource, SourceOptions } from '@tmtb/locate';
import type { GeoJsonOptions, SolveOptions, TrimOptions } from '../../options/types.js';
import type { StudyOptions } from '../../study/options.js';

/** How the tracks are understood, what the source is taken to be like, and where it may lie. */
export interface LocateOptions
  extends
    SourceOptions,
    StudyOptions,
    TrimOptions,
    Omit<GeoJsonOptions, 'where'>,
    Pick<SolveOptions, 'geographic' | 'at' | 'avoid' | 'within'> {}

/** How many of the cases, or of the controls, came within reach of the likeliest point. */
export interface GroupPresence {
  readonly tracks: number;
  /** The sum of their chances of having been there. */
  readonly expected: number;
  /** The ids of those that more likely were there than not. */
  readonly ids: string[];
  /** The median total time within reach of those that were there. Absent with no times. */
  readonly seconds?: number;
}

/** A known place, and the chance that it is the source. */
export interface ProbablePlace {
  readonly name?: string;
  readonly center: number[];
  readonly probability: number;
}

/** Where the source may be. */
export interface Located extends Omit<LocatedSource, 'presences' | 'probabilities'> {
  readonly cases: GroupPresence;
  /** Absent with cases alone. */
  readonly controls?: GroupPresence;
  /** With `at`: every place, the likeliest first. With `unlisted`, their probabilities add up to 1. */
  readonly places?: ProbablePlace[];
  readonly unit: 'm' | 'input';
  /** The tracks and fixes of both groups that were used, and what was left out. */
  readonly input: {
    readonly tracks: number;
    readonly fixes: number;
    readonly dropped: Record<string, number>;
    readonly emptied: string[];
  };
  readonly warnings: string[];
}

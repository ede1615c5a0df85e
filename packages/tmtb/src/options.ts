import type { ApproximateOptions, GridOptions } from '@tmtb/approx';
import { InputError } from '@tmtb/geom';
import type { SearchOptions } from '@tmtb/search';

/** Every value that the `method` option takes. */
export const METHODS = ['search', 'lptype', 'voronoi', 'approx', 'constant', 'grid'] as const;

export type Method = (typeof METHODS)[number];

export interface SolveOptions extends SearchOptions, ApproximateOptions, GridOptions {
  /**
   * Fixes are `[longitude, latitude]` on WGS84, and lengths metres. With a third coordinate,
   * height, segments and distances are straight lines through space. GeoJSON is geographic, and
   * its heights are ignored.
   */
  readonly geographic?: boolean;
  /** Left out, the fastest exact method is used. */
  readonly method?: Method;
}

export function checkOptions({ method, timeLimit }: SolveOptions): void {
  if (method !== undefined && !METHODS.includes(method)) {
    throw new InputError(
      `There is no method ${JSON.stringify(method)}. Choose from: ${METHODS.join(', ')}.`,
    );
  }
  if (timeLimit !== undefined && !(typeof timeLimit === 'number' && timeLimit >= 0)) {
    throw new InputError(`timeLimit is ${timeLimit}; expected a number of seconds, 0 or more.`);
  }
}

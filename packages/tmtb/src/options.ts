import type { ApproximateOptions, GridOptions } from '@tmtb/approx';
import { InputError } from '@tmtb/geom';
import type { SearchOptions } from '@tmtb/search';
import type { GeoJsonOptions } from './input.js';
import type { ControlOptions } from './questions/controls.js';
import type { PlaceOptions } from './questions/places.js';
import type { SiteOptions } from './questions/sites.js';
import type { TrimOptions } from './trim/trim.js';

/** Every value that the `method` option takes. */
export const METHODS = ['search', 'lptype', 'voronoi', 'approx', 'constant', 'grid'] as const;

export type Method = (typeof METHODS)[number];

export interface SolveOptions
  extends
    GeoJsonOptions,
    SearchOptions,
    SiteOptions,
    PlaceOptions,
    TrimOptions,
    ControlOptions,
    ApproximateOptions,
    GridOptions {
  /**
   * Fixes are `[longitude, latitude]` on WGS84, and lengths metres. With a third coordinate,
   * height, segments and distances are straight lines through space. GeoJSON is geographic, and
   * its heights are ignored.
   */
  readonly geographic?: boolean;
  /** Left out, the fastest exact method is used. */
  readonly method?: Method;
}

type Rule = readonly [holds: (value: number) => boolean, expected: string];

const NUMBERS = {
  timeLimit: [(value) => value >= 0, 'a number of seconds, 0 or more'],
  skip: [(value) => Number.isInteger(value) && value >= 0, 'a whole number, 0 or more'],
  sites: [(value) => Number.isInteger(value) && value >= 1, 'a whole number, 1 or more'],
  apart: [(value) => value > 0 && value < Infinity, 'a length above 0'],
  maxGap: [(value) => value >= 0, 'a number of seconds, 0 or more'],
  maxSpeed: [(value) => value > 0, 'a speed above 0'],
} satisfies Partial<Record<keyof SolveOptions, Rule>>;

export function checkOptions(options: SolveOptions): void {
  const { method } = options;
  if (method !== undefined && !METHODS.includes(method)) {
    throw new InputError(
      `There is no method ${JSON.stringify(method)}. Choose from: ${METHODS.join(', ')}.`,
    );
  }
  for (const [name, [holds, expected]] of Object.entries<Rule>(NUMBERS)) {
    const value = options[name as keyof typeof NUMBERS];
    if (value === undefined || (typeof value === 'number' && holds(value))) continue;
    throw new InputError(`${name} is ${value}; expected ${expected}.`);
  }
  if (options.apart !== undefined && options.sites === undefined) {
    throw new InputError('--apart is the distance between sites. Say how many with --sites.');
  }
}

import { badOption, badTracks, formatCount, mention, prose } from '@tmtb/core/internal';
import { trackCount, type Space } from '@tmtb/geom/internal';
import type { Study } from '@tmtb/scan/internal';
import { WIDEST_ON_EARTH } from './frame.js';
import type { SourceOptions } from './types.js';

const MOST_PERMUTATIONS = 99_999;
/** The reach must be this many times the rounding of the coordinates. */
const LEAST_TOLERANCES = 100;
/** Of the reach. With a larger error no fix says whether its track was exposed. */
const MOST_ERROR = 20;

/** Throws for a request that cannot be answered. */
export function checkRequest(space: Space, study: Study, options: SourceOptions): void {
  const { reach, error = 0, level = 0.5, permutations = 0, seed = 0 } = options;
  const { dimension, geographic } = space.tracks;
  const tracks = trackCount(space.tracks);
  for (const name of ['isCase', 'group', 'strata'] as const) {
    const { length = tracks } = study[name] ?? {};
    if (length !== tracks)
      throw badTracks(`There are ${tracks} tracks but ${length} values of ${name}. Give one each.`);
  }
  if (!study.isCase.includes(true)) throw badTracks('There are no cases. Give at least one.');
  if (dimension !== 2) {
    throw badTracks(
      `A map has two coordinates, and these tracks have ${dimension}. Give each fix as x and y, or as longitude and latitude, with no height.`,
    );
  }
  const expect = (key: string, value: number, holds: boolean, expected: string): void => {
    if (!holds) throw badOption(prose`${mention(key)} is ${value}; expected ${expected}.`);
  };
  const least = LEAST_TOLERANCES * space.tolerance(0);
  expect('reach', reach, reach > 0 && reach < Infinity, 'a length above 0');
  expect('reach', reach, reach >= least, `at least ${least.toPrecision(1)} for these coordinates`);
  expect('reach', reach, !geographic || reach <= WIDEST_ON_EARTH, 'at most 500 km on the Earth');
  expect('error', error, error >= 0 && error <= MOST_ERROR * reach, `0 to ${MOST_ERROR} reaches`);
  expect('level', level, level >= 0.01 && level <= 0.99, 'a share from 0.01 to 0.99');
  for (const [key, value, most] of [
    ['permutations', permutations, MOST_PERMUTATIONS],
    ['seed', seed, 2 ** 32 - 1],
  ] as const) {
    const holds = Number.isInteger(value) && value >= 0 && value <= most;
    expect(key, value, holds, `a whole number from 0 to ${formatCount(most)}`);
  }
}

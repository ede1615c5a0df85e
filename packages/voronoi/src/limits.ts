import { InputError } from '@tmtb/geom';

export const MAX_FIXES = 20_000;

// Tangles have diagrams of quadratic size. These are checked before any edge is built, and keep
// the whole within about a gigabyte.
export const MAX_PAIRS = 200_000;
export const MAX_TILES = 1_000_000;
export const MAX_LISTINGS = 10_000_000;

export function tooLarge(cause: string): InputError {
  return new InputError(
    `${cause} For the ball alone, use the default solver, which is exact and has no such limit. For the diagram, take fewer or shorter tracks.`,
  );
}

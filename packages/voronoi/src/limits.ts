import { badTracks, inputError, type InputError } from '@tmtb/core/internal';
import { largestCoordinate, type TrackSet } from '@tmtb/geom/internal';

const MOST_FIXES = 20_000;

/**
 * Tangles have diagrams of quadratic size. These are checked before any edge is built, and keep
 * the whole within about a gigabyte.
 */
export const LARGEST_SUBDIVISION = { pairs: 200_000, tiles: 1_000_000, listings: 10_000_000 };

export function tooLarge(cause: string): InputError {
  return inputError(
    'TOO_LARGE',
    `${cause} For the ball alone, use the default solver, which is exact and has no such limit. For the diagram, take fewer or shorter tracks.`,
  );
}

export function checkTracks(tracks: TrackSet): void {
  const { dimension, coords } = tracks;
  if (dimension !== 2) {
    throw badTracks(
      `The Voronoi diagram is planar, and these fixes have ${dimension} coordinates. Use the default solver, which is exact in any dimension.`,
    );
  }
  if (coords.length > 2 * MOST_FIXES) {
    throw tooLarge(
      `The Voronoi diagram takes at most ${MOST_FIXES} fixes, and there are ${coords.length / 2}.`,
    );
  }
  largestCoordinate(tracks);
}

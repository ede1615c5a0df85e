import { badTracks, inputError, type InputError } from '@tmtb/core/internal';
import { largestCoordinate, type TrackSet } from '@tmtb/geom/internal';

/** Walks of this many take half a gigabyte, and a minute. */
const MOST_FIXES = 200_000;

/** Tangles have diagrams of quadratic size. An edge takes up to 7 kB, so these take a gigabyte. */
export const MOST_EDGES = 150_000;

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

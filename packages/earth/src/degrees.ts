import { badTracks } from '@tmtb/core/internal';
import { fixError, largestCoordinate, type TrackSet } from '@tmtb/geom/internal';

/** Both conventions, -180 to 180 and 0 to 360, and a track unwrapped across the seam of either. */
const WIDEST_LONGITUDE = 720;

/** Throws unless every fix starts with a longitude and a latitude. */
export function checkDegrees(tracks: TrackSet): void {
  const { coords, dimension } = tracks;
  if (dimension !== 2 && dimension !== 3) {
    throw badTracks(
      `Geographic fixes are [longitude, latitude], with or without a height, but these have ${dimension} coordinates.`,
    );
  }
  for (let i = 0; i < coords.length; i += dimension) {
    const inRange = Math.abs(coords[i]) <= WIDEST_LONGITUDE && Math.abs(coords[i + 1]) <= 90;
    if (inRange && Number.isFinite(coords[i + dimension - 1])) continue;
    // A value that is not finite gets the same message as in the plane.
    largestCoordinate(tracks);
    throw fixError(
      tracks,
      i / dimension,
      `[${coords[i]}, ${coords[i + 1]}] is not a longitude and a latitude. Check that the two are not swapped, and that they are degrees.`,
    );
  }
}

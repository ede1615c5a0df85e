import {
  fixAt,
  largestCoordinate,
  squaredDistanceToSegment,
  toTrackSet,
} from '@tmtb/geom/internal';
import type { Tracks } from './indexed-tracks.js';

/** The paper's Δ̂, the farthest that any fix is from the first: at least half the diameter. */
export function estimateDiameter(input: Tracks): number {
  const tracks = toTrackSet(input);
  largestCoordinate(tracks);
  const { coords, dimension } = tracks;
  const first = fixAt(tracks, 0);
  let farthest = 0;
  for (let at = 0; at < coords.length; at += dimension) {
    farthest = Math.max(farthest, squaredDistanceToSegment(coords, at, at, first));
  }
  return Math.sqrt(farthest);
}

import { earthSpace } from '@tmtb/earth';
import {
  euclideanSpace,
  toTrackSet,
  type PackedTracks,
  type Space,
  type TrackLists,
} from '@tmtb/geom';
import { fromGeoJson, type GeoJson } from '@tmtb/io/geojson';
import { checkOptions, type SolveOptions } from './options.js';

/** Tracks as lists of points, packed into one buffer, or as GeoJSON. */
export type Tracks = TrackLists | PackedTracks | GeoJson;

/** The caller's input, checked and ready to measure. */
export interface Problem {
  readonly space: Space;
  readonly geographic: boolean;
  readonly warnings: readonly string[];
}

export function toProblem(input: Tracks, options: SolveOptions): Problem {
  checkOptions(options);
  const { tracks, warnings } = isGeoJson(input)
    ? fromGeoJson(input)
    : { tracks: toTrackSet(input), warnings: [] };
  const geographic = options.geographic ?? isGeoJson(input);
  return { space: (geographic ? earthSpace : euclideanSpace)(tracks), geographic, warnings };
}

function isGeoJson(input: Tracks): input is GeoJson {
  return typeof input === 'object' && input !== null && 'type' in input;
}

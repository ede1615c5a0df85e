import { earthCenteredTracks, earthSpace } from '@tmtb/earth/internal';
import {
  euclideanSpace,
  InputError,
  toTrackSet,
  type PackedTracks,
  type Space,
  type TrackLists,
  type TrackSet,
} from '@tmtb/geom';
import { fromGeoJson, type GeoJson, type ReadOptions } from '@tmtb/io/geojson';

/** Tracks as lists of points, packed into one buffer, or as GeoJSON. */
export type Tracks = TrackLists | PackedTracks | GeoJson;

export interface Input {
  readonly tracks: TrackSet;
  /** Whether the form of the input says that it is longitude and latitude. */
  readonly geographic: boolean;
  readonly dropped: Record<string, number>;
  readonly warnings: readonly string[];
}

/** How GeoJSON is read. */
export type GeoJsonOptions = Pick<
  ReadOptions,
  'id' | 'where' | 'keepZeros' | 'timeZone' | 'dateOrder'
>;

export function readInput(input: Tracks, options: GeoJsonOptions): Input {
  const { id, where, keepZeros, timeZone, dateOrder } = options;
  if (isGeoJson(input)) return fromGeoJson(input, { id, where, keepZeros, timeZone, dateOrder });
  if (where !== undefined) {
    throw new InputError(
      'where needs properties, which only GeoJSON has. For a file, give it to readTracks.',
    );
  }
  return { tracks: toTrackSet(input), geographic: false, dropped: {}, warnings: [] };
}

export function spaceOf(tracks: TrackSet, geographic: boolean): Space {
  if (!geographic) return euclideanSpace(tracks);
  return tracks.dimension === 3 ? euclideanSpace(earthCenteredTracks(tracks)) : earthSpace(tracks);
}

function isGeoJson(input: Tracks): input is GeoJson {
  return typeof input === 'object' && input !== null && 'type' in input;
}

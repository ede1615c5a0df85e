import { earthCenteredTracks, earthSpace, fromEarthCentered } from '@tmtb/earth';
import {
  euclideanSpace,
  toTrackSet,
  type PackedTracks,
  type Space,
  type TrackLists,
  type TrackSet,
} from '@tmtb/geom';
import { fromGeoJson, type GeoJson } from '@tmtb/io/geojson';
import { checkOptions, type SolveOptions } from './options.js';

/** Tracks as lists of points, packed into one buffer, or as GeoJSON. */
export type Tracks = TrackLists | PackedTracks | GeoJson;

/** The caller's input, in the coordinates in which it is solved. */
export class Problem {
  readonly tracks: TrackSet;
  readonly geographic: boolean;
  /** Whether segments are geodesics. Fixes with heights are joined through space instead. */
  readonly onEllipsoid: boolean;
  readonly warnings: readonly string[];
  /** The tracks in the caller's coordinates. */
  readonly given: TrackSet;
  private measured?: Space;

  constructor(input: Tracks, options: SolveOptions) {
    checkOptions(options);
    const { tracks, warnings } = isGeoJson(input)
      ? fromGeoJson(input)
      : { tracks: toTrackSet(input), warnings: [] };
    this.given = tracks;
    this.warnings = warnings;
    this.geographic = options.geographic ?? isGeoJson(input);
    this.onEllipsoid = this.geographic && tracks.dimension !== 3;
    this.tracks = this.earthCentered ? earthCenteredTracks(tracks) : tracks;
  }

  /** Made on demand: not every method needs an index. */
  get space(): Space {
    return (this.measured ??= (this.onEllipsoid ? earthSpace : euclideanSpace)(this.tracks));
  }

  /** A point in the caller's coordinates. */
  toInput(point: number[]): number[] {
    return this.earthCentered ? fromEarthCentered(point) : point;
  }

  get earthCentered(): boolean {
    return this.geographic && !this.onEllipsoid;
  }
}

function isGeoJson(input: Tracks): input is GeoJson {
  return typeof input === 'object' && input !== null && 'type' in input;
}

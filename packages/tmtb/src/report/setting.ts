import type { Onset } from '@tmtb/core/internal';
import type { TrackSet } from '@tmtb/geom';
import type { Projection } from '@tmtb/io';
import type { Places } from '@tmtb/search/internal';
import type { KnownPlace, SolveOptions } from '../options/types.js';
import type { Prepared } from '../prepare/prepared.js';
import { knownPlaces } from '../questions/at.js';
import { places } from '../questions/places/places.js';

/** What a scan or a cover was asked about. */
export interface Setting {
  /** The tracks that were used: those given, less what `from`, `to` and the limits took out. */
  readonly tracks: TrackSet;
  /** The tracks' own coordinate system, if they were read from one other than WGS84. */
  readonly projection?: Projection;
  /** The circles and polygons of `avoid` and `within`. */
  readonly places?: Required<Places>;
  /** The places of `at`. */
  readonly known?: KnownPlace[];
  /** With `onset`: each track's onset and window, in the tracks' order. */
  readonly onsets?: readonly Onset[];
}

export function settingOf(
  prepared: Prepared,
  { at, avoid, within }: Pick<SolveOptions, 'at' | 'avoid' | 'within'>,
): Setting {
  return {
    tracks: prepared.given,
    projection: prepared.projection,
    places: places.pose(prepared, { avoid, within })?.places,
    ...(prepared.onsets && { onsets: prepared.onsets }),
    known: at && knownPlaces(prepared, at),
  };
}

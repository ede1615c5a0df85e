// What a caller may give. These types are promised, so they may only grow.
// Each question's file adds its own keys to `SolveOptions`.
import type { ApproximateOptions, GridOptions } from '@tmtb/approx';
import { mention } from '@tmtb/core/internal';
import type { PackedTracks, TrackLists } from '@tmtb/geom/internal';
import type { PlacementOptions } from '@tmtb/cover';
import type { GeoJson, ReadOptions } from '@tmtb/io/geojson';
import type { PeriodOptions } from '@tmtb/io/internal';
import type { SearchOptions } from '@tmtb/search';

/** Tracks as lists of points, packed into one buffer, or as GeoJSON. */
export type Tracks = TrackLists | PackedTracks | GeoJson;

/** Every value that the `method` option takes. */
export const METHODS = ['search', 'lptype', 'voronoi', 'approx', 'constant', 'grid'] as const;

/** The name of a solver. */
export type Method = (typeof METHODS)[number];

/** How the tracks are understood, what is asked of them, and which method answers. */
export interface SolveOptions
  extends GeoJsonOptions, SearchOptions, TrimOptions, ApproximateOptions, GridOptions {
  /**
   * Fixes are `[longitude, latitude]` on WGS84, and lengths metres. With a third coordinate,
   * height, segments and distances are straight lines through space. By default it is true for
   * GeoJSON, whose heights are ignored, and for tracks that were read as longitude and latitude.
   */
  readonly geographic?: boolean;
  /** Left out, the fastest exact method is used. */
  readonly method?: Method;
}

/** How GeoJSON is read. */
export type GeoJsonOptions = Pick<
  ReadOptions,
  'id' | 'where' | 'keepZeros' | 'timeZone' | 'dateOrder'
>;

/** A `Date`, milliseconds since 1970 UTC, or text such as `2024-06-01` or `2024-06-01T08:00`. */
export type Time = Date | number | string;

export interface WindowOptions extends PeriodOptions {
  /** Use no fix from before this. */
  readonly from?: Time;
  /** Use no fix from after this. A bare date, month or year is included whole. */
  readonly to?: Time;
}

/** Which fixes and legs to use. They apply in this order, and all need times. */
export interface TrimOptions extends WindowOptions {
  /** Per second. Of the two ends of a faster leg, the one that makes the larger detour is dropped. */
  readonly maxSpeed?: number;
  /** Seconds. No segment joins fixes that are further apart. */
  readonly maxGap?: number;
}

/** A place to judge, in the tracks' coordinates. */
export interface KnownPlace {
  readonly center: readonly number[];
  readonly name?: string;
}

/** The points nearer than `radius` to `center`, which is in the tracks' coordinates. */
export interface Circle {
  readonly center: readonly number[];
  readonly radius: number;
}

/** What `cover` is asked. Give `reach`, `sites` or both. */
export interface CoverOptions
  extends
    GeoJsonOptions,
    TrimOptions,
    Pick<SolveOptions, 'geographic' | 'avoid' | 'within'>,
    Omit<PlacementOptions, 'at' | 'existing'> {
  /** The only points at which a new site may stand. */
  readonly at?: readonly (readonly number[] | KnownPlace)[];
  /** Sites that are built already. They serve tracks too, and are not counted among `sites`. */
  readonly existing?: readonly (readonly number[] | KnownPlace)[];
  /** Only a track's first and last fix count, as for termini, depots and taxi stands. */
  readonly ends?: boolean;
}

/** The options that are in none of those types. A command adds its own here. */
export interface OwnOptions {
  onlyFrom: readonly string[];
  layer: readonly string[];
}

export type OptionKey =
  keyof SolveOptions | keyof ReadOptions | keyof CoverOptions | keyof OwnOptions;

/** Options or flags whose values have yet to be checked. */
export type Given = Readonly<Partial<Record<OptionKey, unknown>>>;

/** Names an option in a message. */
export const option = mention<OptionKey>;

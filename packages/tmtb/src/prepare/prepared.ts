import { badOption, formatLength, prose, type Onset } from '@tmtb/core/internal';
import {
  euclideanSpace,
  resolutionOf,
  toTrackSet,
  trackCount,
  trackId,
  type Ball,
  type Point,
  type Space,
  type TrackSet,
} from '@tmtb/geom/internal';
import {
  earthCenteredTracks,
  earthSpace,
  fromEarthCentered,
  toEarthCentered,
} from '@tmtb/earth/internal';
import { fromGeoJson, type GeoJson, type Reading, type ReadOptions } from '@tmtb/io/geojson';
import { option, type GeoJsonOptions, type SolveOptions, type Tracks } from '../options/types.js';
import {
  chosenByList,
  joined,
  ownColumns,
  warningsAboutJoin,
  type Join,
  type Joined,
  type Naming,
} from './line-list/join.js';
import { onsetsOf } from './line-list/onsets.js';
import { LineList } from './line-list/table.js';
import { trim, type Trimmed } from './trim/trim.js';
import { emptyWindow } from './trim/window.js';

/** Tracks that have been read, trimmed and indexed. Any number of questions may be asked of them. */
export class Prepared {
  readonly geographic: boolean;
  /** Whether segments are geodesics. Fixes with heights are joined through space instead. */
  readonly onEllipsoid: boolean;
  /** The tracks that are left after trimming, in the caller's coordinates. */
  readonly given: TrackSet;
  /** What reading and trimming together left out. */
  readonly trimmed: Omit<Trimmed, 'tracks'>;
  readonly files: Reading['files'];
  /** The input's own coordinate system, in which positions are reported as well as in degrees. */
  readonly projection: Reading['projection'];
  readonly join?: Join;
  /** With `onset`: one for each track that is left. */
  readonly onsets?: readonly Onset[];
  private measured?: Space;

  /** @param isCase For each track of the input. Left out, every track is a case. */
  constructor(input: Tracks | Joined, options: SolveOptions & Naming, isCase?: readonly boolean[]) {
    const list = options.attributes === undefined ? undefined : new LineList(options.attributes);
    const own = readInput(input, { ...options, ...ownColumns(options, list) });
    const read = chosenByList(joined(own, options, list), options);
    const geographic = (this.geographic = options.geographic ?? read.geographic);
    const onsets = onsetsOf(read.tracks, options, isCase);
    const { tracks, ...trimmed } = trim(read.tracks, geographic, options, onsets);
    if (trackCount(tracks) === 0)
      throw emptyWindow(read.tracks, onsets ? undefined : trimmed.window);
    const dropped = sumDropped(read.dropped, trimmed.dropped);
    const ofJoin = read.join ? warningsAboutJoin(read.join) : [];
    this.trimmed = {
      ...trimmed,
      dropped,
      warnings: [...read.messages, ...ofJoin, ...trimmed.warnings],
    };
    this.join = read.join;
    this.onsets = onsets && trimmed.positions?.map((track) => onsets[track]);
    this.given = geographic || tracks.geographic ? { ...tracks, geographic } : tracks;
    this.files = read.files;
    this.projection = geographic ? read.projection : undefined;
    this.onEllipsoid = geographic && tracks.dimension !== 3;
  }

  /** Made on demand: not every method needs an index. */
  get space(): Space {
    return (this.measured ??= spaceOf(this.given, this.geographic));
  }

  get tracks(): TrackSet {
    return this.earthCentered ? this.space.tracks : this.given;
  }

  get earthCentered(): boolean {
    return this.geographic && !this.onEllipsoid;
  }

  get unit(): 'm' | 'input' {
    return this.geographic ? 'm' : 'input';
  }

  /** A point in the caller's coordinates. */
  toInput(point: number[]): number[] {
    return this.earthCentered ? fromEarthCentered(point) : point;
  }

  fromInput(point: Point): Point {
    return this.earthCentered ? toEarthCentered(point) : point;
  }

  idOf(track: number): string {
    return trackId(this.given, track);
  }

  describeLength(length: number): string {
    const { unit, given } = this;
    return formatLength(length, unit, resolutionOf({ unit, tracks: given }));
  }

  /** For a sentence in which a bare number would not read as a length, as before "away". */
  describeDistance(length: number): string {
    return this.describeLength(length) + (this.geographic ? '' : ' units');
  }

  /** What a reader calls a ball among these tracks. */
  get shape(): 'circle' | 'ball' {
    return this.given.dimension === 2 ? 'circle' : 'ball';
  }
}

/** Tracks in any form, as if they had been read from files. */
export function readInput(
  input: Tracks | Reading,
  options: GeoJsonOptions & Pick<ReadOptions, 'keepColumns'>,
): Reading {
  const { id, where, keepColumns, keepZeros, timeZone, dateOrder } = options;
  if (has<GeoJson>(input, 'type'))
    return fromGeoJson(input, { id, where, keepColumns, keepZeros, timeZone, dateOrder });
  if (where !== undefined) {
    throw badOption(
      prose`${option('where')} needs properties, which only GeoJSON has. For a file, give it to readTracks; or give a table as ${option('attributes')}.`,
    );
  }
  if (has<Reading>(input, 'messages')) return input;
  const tracks = toTrackSet(input);
  const geographic = tracks.geographic ?? false;
  return { tracks, geographic, files: [], dropped: {}, warnings: [], messages: [] };
}

export function sumDropped(
  first: Reading['dropped'],
  second: Reading['dropped'],
): Reading['dropped'] {
  const sums = { ...first };
  for (const [why, count] of Object.entries(second)) sums[why] = (sums[why] ?? 0) + count;
  return sums;
}

export function spaceOf(tracks: TrackSet, geographic: boolean): Space {
  if (!geographic) return euclideanSpace(tracks);
  return tracks.dimension === 3 ? euclideanSpace(earthCenteredTracks(tracks)) : earthSpace(tracks);
}

function has<Form>(input: unknown, key: keyof Form): input is Form {
  return typeof input === 'object' && input !== null && key in input;
}

/** The tracks that a ball does not touch. It touches one that it comes within `tolerance` of. */
export function tracksMissedBy(
  { center, radius }: Pick<Ball, 'center' | 'radius'>,
  space: Space,
  tolerance = space.tolerance(radius),
): number[] {
  const chart = space.chartAt(center);
  const reach = radius + tolerance;
  const missed: number[] = [];
  for (let track = 0; track < trackCount(space.tracks); track++) {
    if (chart.distanceTo(track, reach, reach + tolerance) > reach) missed.push(track);
  }
  return missed;
}

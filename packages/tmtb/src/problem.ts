import { fromEarthCentered, toEarthCentered } from '@tmtb/earth/internal';
import {
  formatLength,
  trackCount,
  trackId,
  type Point,
  type Space,
  type TrackSet,
} from '@tmtb/geom/internal';
import type { Places } from '@tmtb/search/internal';
import { readInput, spaceOf, type Tracks } from './input.js';
import { checkOptions, type SolveOptions } from './options.js';
import { inSpace, placesOf } from './questions/places.js';
import { trim, type Trimmed } from './trim/trim.js';
import { emptyWindow } from './trim/window.js';

/** The caller's input and question, in the coordinates in which it is solved. */
export class Problem {
  readonly geographic: boolean;
  /** Whether segments are geodesics. Fixes with heights are joined through space instead. */
  readonly onEllipsoid: boolean;
  /** The tracks that are left after trimming, in the caller's coordinates. */
  readonly given: TrackSet;
  readonly trimmed: Omit<Trimmed, 'tracks'>;
  /** In the caller's coordinates. */
  readonly places: Required<Places>;
  /** What every search is asked. */
  readonly request: Required<Places> & { readonly skip: number };
  private measured?: Space;

  constructor(input: Tracks, options: SolveOptions) {
    checkOptions(options);
    const read = readInput(input, options);
    this.geographic = options.geographic ?? read.geographic;
    const { tracks, ...trimmed } = trim(read.tracks, this.geographic, options);
    const { window } = trimmed;
    if (window && trackCount(tracks) === 0) throw emptyWindow(read.tracks, window);
    this.given = tracks;
    this.trimmed = {
      ...trimmed,
      dropped: { ...read.dropped, ...trimmed.dropped },
      warnings: [...read.warnings, ...trimmed.warnings],
    };
    this.onEllipsoid = this.geographic && tracks.dimension !== 3;
    this.places = placesOf(this, options);
    this.request = { ...inSpace(this, this.places), skip: options.skip ?? 0 };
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
    return formatLength(length, this.unit);
  }
}

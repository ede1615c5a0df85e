import type { Ball, Point, Projection, TrackSet } from './data.js';
import type { Report } from './report.js';

/** One visit of a track to a ball, from when it enters until it next leaves. */
export interface Visit {
  /** Milliseconds since 1970 UTC, interpolated along the leg. Absent if the track has no times there. */
  readonly enter?: number;
  readonly leave?: number;
  /** How many fixes it holds. A leg that only cuts through the ball holds none. */
  readonly fixes: number;
}

/**
 * A track's closest approach to the centre; the first, if there are several. With `stay` or
 * `together`, it is the closest during the visit that counts.
 */
export interface Touch {
  /** The track's id, or its position from 0 if the tracks have none. */
  readonly id: string;
  readonly point: number[];
  readonly distance: number;
  /** Whether the track only just reaches the ball: its distance is the radius, within tolerance. */
  readonly binding: boolean;
  /** Whether the ball misses the track, as `skip` allows. */
  readonly skipped: boolean;
  /** Milliseconds since 1970 UTC, interpolated between the fixes either side. */
  readonly time?: number;
  /** Seconds between those fixes, or 0 at a fix. The longer, the less sure the touch. */
  readonly gap?: number;
  /** With `reach`, `at`, `stay` or `together`: its visits to the ball. With `reach`, that is the radius used. */
  readonly visits?: Visit[];
  /** With `stay` or `together`: the visit to the ball by which the track counts, unless it is skipped. */
  readonly countingVisit?: Visit;
}

type Polygons = readonly (readonly (readonly Point[])[])[];

/** A region of the plane or of the Earth, as polygons that follow its outline. */
export interface Area {
  /** Closed rings as in GeoJSON, the largest polygon first. Longitudes run on past 180. */
  readonly polygons: Polygons;
  /** In square metres, or in the square of the input's unit. */
  readonly size: number;
  /** How far its farthest point is from the centre. */
  readonly farthest: number;
  /** Patches and holes smaller than this length may be missing. A long strip is kept, however thin. */
  readonly resolution: number;
  /** Whether it was too intricate to trace, and was only sampled at points a `resolution` apart. */
  readonly rough?: boolean;
}

/** What maps and data files are made from. `explain` in the `tmtb` package returns one. */
export interface Result extends Ball {
  /** With `m`, points are longitude and latitude. */
  readonly unit: 'm' | 'input';
  readonly tracks: TrackSet;
  /** One for each track, in the tracks' order. */
  readonly touches: readonly Touch[];
  /** The best places, best first. The first is the ball itself. */
  readonly sites?: readonly Ball[];
  /** Where the centre was allowed to lie. */
  readonly places?: {
    readonly avoidBalls: readonly { readonly center: Point; readonly radius: number }[];
    readonly avoidPolygons: Polygons;
    readonly withinPolygons: Polygons;
  };
  /** How near to the centre a track had to come, if that was given. */
  readonly reach?: { readonly distance: number };
  /** With a reach: where else the centre could lie. */
  readonly area?: Area;
  readonly warnings?: readonly string[];
  readonly report?: Report;
}

export interface Placed extends Pick<Result, 'unit' | 'tracks'> {
  /** The input's own coordinate system. Files give each position in it as well as in degrees. */
  readonly projection?: Projection;
}

export interface NamedCircle {
  readonly center: number[];
  readonly radius: number;
  readonly name?: string;
}

/** The sausage of one planar or geographic track, and its ghosts, in the tracks' coordinates. */
export interface SausageDrawing {
  readonly tau: number;
  /** The sausage is the union of these counterclockwise rings. */
  readonly rings: readonly (readonly Point[])[];
  /** The segments of the paper's ghost trajectories, each as its two ends. */
  readonly ghosts: readonly (readonly Point[])[];
  /** What was left out to keep the drawing legible. */
  readonly notes: readonly string[];
}

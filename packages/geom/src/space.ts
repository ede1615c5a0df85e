import type { Extent, Gauge, Outliner } from './sketch.js';
import type { Segment } from './segment.js';
import { trackCount, type Point, type TrackSet } from './track-set.js';

/**
 * Tracks together with a way to measure them: all that the default solver knows of geometry.
 *
 * @opaque Make one with `euclideanSpace` or `earthSpace`, and pass it on. Its members may change.
 */
export interface Space {
  readonly tracks: TrackSet;
  /** How far below `radius` a lower bound may lie and still prove it. */
  tolerance(radius: number): number;
  /** The same for a centre on the boundary of a region. */
  boundaryTolerance(radius: number): number;
  chartAt(center: Point): Chart;
  /** With `outliner`, quick bounds on distances, for searches that try millions of centres. */
  readonly gauge: Gauge;
  readonly outliner: Outliner;
  /** The effort of all its charts so far, as so many segments measured. It is alike on every machine. */
  effort(): number;
}

/** The space as seen from one point: true distances from it, and a flat map with it at 0. */
export interface Chart {
  readonly center: Point;

  /** The point that the map shows at `offset`. Two points are never farther apart than shown. */
  pointAt(offset: Point): Point;

  /** Where the map shows a point. The length of that offset is the true distance. */
  offsetOf(point: Point): Point;

  /** How the first two coordinates behave within `range`. */
  footprint(range: number): Footprint;

  /** A distance that no point exceeds whose first two coordinates lie in the box. */
  spreadOver(box: Box): number;

  /**
   * The distance to a track. If that is at most `enough`, the search may stop early and return
   * any number between the two. So may it if that is at least `tooFar`.
   */
  distanceTo(track: number, enough?: number, tooFar?: number): number;

  /** A distance that no point of the track exceeds. */
  spreadOf(track: number): number;

  /** Boxes that together hold every point within `distance`. */
  cover(distance: number): Extent[];

  nearestSegment(track: number): number;

  /**
   * Every segment of the track within `distance`, roughly nearest first.
   * Gives up, returning nothing, if more than `limit` need a closer look.
   */
  segmentsWithin(track: number, distance: number, limit?: number): number[] | undefined;

  /** Those of them that can be the track's nearest to some point within `range`, and a few more. */
  contenders(track: number, distance: number, range: number, limit?: number): number[] | undefined;

  approach(segment: number): Approach;

  /** The stretch of a segment that matters to points within `range`, drawn on the map. */
  flatten(segment: number, range: number): Piece;
}

/** A range of the first two coordinates. */
export type Box = readonly [west: number, south: number, east: number, north: number];

/** An outer ring and its holes, as in GeoJSON. Edges are straight in the coordinates. */
export type Polygon = readonly (readonly Point[])[];

/** A disc, as seen in the space's own coordinates. */
export interface Footprint {
  /** Together they hold the disc. There are two where it crosses the 180th meridian. */
  readonly boxes: readonly Box[];
  /** The length of one unit of each coordinate, at the centre. */
  readonly unitLengths: readonly [number, number];
  /** In the boxes, the most that the map bends a line that is straight in the coordinates. */
  readonly bend: number;
}

/** Where a segment comes nearest to a chart's centre. */
export interface Approach {
  readonly point: number[];
  /** How far along the segment, from 0 to 1. */
  readonly fraction: number;
  readonly distance: number;
}

/** A straight stand-in for a segment, valid near a chart's centre. */
export interface Piece extends Segment {
  /** Within the range asked for, the true segment is at most this much nearer than the piece. */
  readonly error: number;
}

/** The distance to the farthest track, or to the first that is beyond `tooFar`. */
export function radiusAt(space: Space, center: Point, tooFar = Infinity): number {
  const chart = space.chartAt(center);
  let radius = 0;
  for (let track = 0; track < trackCount(space.tracks) && radius <= tooFar; track++) {
    radius = Math.max(radius, chart.distanceTo(track, radius));
  }
  return radius;
}

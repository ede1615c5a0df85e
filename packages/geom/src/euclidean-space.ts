import type { LocalMetric } from './fix-scan.js';
import { largestCoordinate } from './magnitude.js';
import { SegmentIndex } from './segment-index.js';
import { clipToRange, distanceToSegment, nearestFraction, type Segment } from './segment.js';
import { STRAIGHT, type Extent } from './sketch.js';
import type { Approach, Box, Chart, Footprint, Piece, Space } from './space.js';
import { euclideanBoundaryTolerance, euclideanTolerance } from './tolerance.js';
import { fixAt, type Point, type TrackSet } from './track-set.js';
import { add, interpolate, subtract } from './vector.js';

/** Tracks of straight segments, in any dimension. Throws if a coordinate is not finite. */
export function euclideanSpace(tracks: TrackSet): Space {
  const { coords, dimension } = tracks;
  const largest = largestCoordinate(tracks);
  const index = new SegmentIndex(tracks, { coords, dimension, load: (first) => first * dimension });
  return {
    tracks,
    tolerance: (radius) => euclideanTolerance(radius, largest),
    boundaryTolerance: (radius) => euclideanBoundaryTolerance(radius, largest),
    chartAt: (center) => new EuclideanChart(tracks, index, center),
    gauge: STRAIGHT,
    outliner: index,
    effort: () => index.effort,
  };
}

class EuclideanChart implements Chart {
  private readonly metric?: LocalMetric;

  constructor(
    private readonly tracks: TrackSet,
    private readonly index: SegmentIndex,
    readonly center: Point,
  ) {
    if (center.length === 2) this.metric = { x: center[0], y: center[1], xUnit: 1, yUnit: 1 };
  }

  pointAt(offset: Point): Point {
    return add(this.center, offset);
  }

  offsetOf(point: Point): Point {
    return subtract(point, this.center);
  }

  footprint(range: number): Footprint {
    const [x, y] = this.center;
    return { boxes: [[x - range, y - range, x + range, y + range]], unitLengths: [1, 1], bend: 0 };
  }

  spreadOver([west, south, east, north]: Box): number {
    const [x, y] = this.center;
    return Math.hypot(Math.max(x - west, east - x), Math.max(y - south, north - y));
  }

  distanceTo(track: number, enough = 0): number {
    return this.index.nearest(track, this.center, enough, this.metric);
  }

  spreadOf(track: number): number {
    return this.index.spreadOf(track, this.center);
  }

  cover(range: number): Extent[] {
    return [{ middle: this.center, half: this.center.map(() => range) }];
  }

  nearestSegment(track: number): number {
    this.distanceTo(track);
    return this.index.lastNearest[track];
  }

  segmentsWithin(track: number, distance: number, limit?: number): number[] | undefined {
    return this.index.within(track, this.center, distance, limit)?.map(({ segment }) => segment);
  }

  contenders(track: number, distance: number, range: number, limit?: number): number[] | undefined {
    const rivalry = { leader: this.nearestSegment(track), range };
    const found = this.index.within(track, this.center, distance, limit, rivalry);
    return found?.map(({ segment }) => segment);
  }

  approach(segment: number): Approach {
    const ends = this.endsOf(segment);
    const fraction = nearestFraction(ends, this.center);
    return {
      point: interpolate(ends.from, ends.to, fraction),
      fraction,
      distance: distanceToSegment(ends, this.center),
    };
  }

  flatten(segment: number, range: number): Piece {
    const drawn = { from: this.draw(segment), to: this.draw(this.index.endOf(segment)) };
    const { from, to } = clipToRange(drawn, range);
    return { from, to, error: 0 };
  }

  private draw(fix: number): Point {
    const { coords, dimension } = this.tracks;
    const at = fix * dimension;
    const { center } = this;
    // Most input is planar, and a literal is several times quicker to make.
    if (dimension === 2) return [coords[at] - center[0], coords[at + 1] - center[1]];
    return center.map((value, axis) => coords[at + axis] - value);
  }

  private endsOf(segment: number): Segment {
    return { from: fixAt(this.tracks, segment), to: fixAt(this.tracks, this.index.endOf(segment)) };
  }
}

import { badOption } from '@tmtb/core/internal';
import {
  ballOf,
  euclideanSpace,
  fixAt,
  largestCoordinate,
  PartEnds,
  radiusAt,
  roundingError,
  toTrackSet,
  trackCount,
  type Ball,
  type PackedTracks,
  type Point,
  type Segment,
  type Space,
  type TrackLists,
  type TrackSet,
} from '@tmtb/geom/internal';

export type Tracks = TrackLists | PackedTracks;

/** Checked tracks with their index, shared by the stages of one approximation. */
export class IndexedTracks {
  readonly tracks: TrackSet;
  readonly space: Space;
  /** Track numbers. One that has ruled something out is moved to the front, to be tried first. */
  readonly order: Uint32Array;
  private readonly ends: PartEnds;
  private readonly rounding: number;

  constructor(input: Tracks) {
    this.tracks = toTrackSet(input);
    this.space = euclideanSpace(this.tracks);
    this.order = new Uint32Array(trackCount(this.tracks)).map((_, track) => track);
    this.ends = new PartEnds(this.tracks);
    this.rounding = roundingError(largestCoordinate(this.tracks));
  }

  promote(position: number): void {
    const track = this.order[position];
    this.order.copyWithin(1, 0, position);
    this.order[0] = track;
  }

  /** A caller's segment. A faulty one would otherwise pass for infeasible. */
  checked(segment: Segment): Segment {
    const { dimension } = this.tracks;
    const ends = [segment.from, segment.to];
    if (ends.every((end) => end.length === dimension && end.every(Number.isFinite))) return segment;
    throw badOption(
      `The segment from [${ends[0].join(', ')}] to [${ends[1].join(', ')}] needs ${dimension} finite coordinates at each end.`,
    );
  }

  segmentAt(segment: number): Segment {
    return { from: fixAt(this.tracks, segment), to: fixAt(this.tracks, this.ends.endOf(segment)) };
  }

  *segmentsOf(track: number): Generator<Segment> {
    const { offsets } = this.tracks;
    for (let fix = offsets[track]; fix < offsets[track + 1]; fix++) {
      if (this.ends.startsPart(fix) || !this.ends.has(fix)) yield this.segmentAt(fix);
    }
  }

  /** Any track will do to follow, and the work grows with its segments. */
  cheapestTrack(): number {
    const { offsets } = this.tracks;
    const fixesOf = (track: number): number => offsets[track + 1] - offsets[track];
    let cheapest = 0;
    for (let track = 1; track < this.order.length; track++) {
      if (fixesOf(track) < fixesOf(cheapest)) cheapest = track;
    }
    return cheapest;
  }

  /** The ball at `center` with its measured radius, and a bound that allows for rounding. */
  ballAt(center: Point, bound: number): Ball {
    const radius = radiusAt(this.space, center);
    return ballOf(center, radius, Math.max(0, bound - this.rounding), this.space.tolerance(radius));
  }
}

/** The segments of one track. A part that is a single fix is a segment of zero length. */
export function segmentsOf(tracks: Tracks, track: number): Segment[] {
  const indexed = new IndexedTracks(tracks);
  if (!indexed.order.includes(track)) {
    throw badOption(
      `There is no track ${track}. They count from 0 to ${indexed.order.length - 1}.`,
    );
  }
  return [...indexed.segmentsOf(track)];
}

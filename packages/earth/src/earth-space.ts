import { badTracks } from '@tmtb/core/internal';
import {
  earthTolerance,
  fixAt,
  roundingError,
  SegmentIndex,
  type Approach,
  type Chart,
  type Extent,
  type Footprint,
  type LocalMetric,
  type Neighbor,
  type Piece,
  type Point,
  type Rivalry,
  type Space,
  type TrackSet,
} from '@tmtb/geom/internal';
import { checkDegrees } from './degrees.js';
import { toEarthCentered } from './earth-centered.js';
import {
  EQUATORIAL_RADIUS,
  HALF_WAY_ROUND,
  longestArc,
  longestChord,
  shortestArc,
  shortestChord,
} from './ellipsoid.js';
import { EarthEmbedding } from './embedding.js';
import { flattenGeodesic, flattenNearby } from './flatten.js';
import { degreeLengths, footprintOf } from './footprint.js';
import { fromMap, geodesicBetween, onMap, routeBetween, wrapLongitude } from './geodesic.js';
import { CHORDS } from './gauge.js';
import { metresNearby } from './nearby.js';
import { nearestBetween, sight } from './nearest-on-geodesic.js';
import { TangentPlane } from './tangent-plane.js';

/** Metres. Any nearer, chords bound their arcs to a millimetre, and leave few rivals anyway. */
const FAR = 40_000;
/** Finding the nearest point of a geodesic takes as long as measuring this many chords. */
const COST_OF_GEODESICS = 400;
const CHORD_ROUNDING = roundingError(EQUATORIAL_RADIUS);

/**
 * Tracks of `[longitude, latitude]` on the WGS84 ellipsoid, with geodesics between fixes and
 * lengths in metres. Throws if a fix is not in degrees.
 */
export function earthSpace(tracks: TrackSet): Space {
  checkDegrees(tracks);
  if (tracks.dimension !== 2) throw badTracks('Fixes on the ellipsoid have no height.');
  const embedding = new EarthEmbedding(tracks);
  const index = new SegmentIndex(tracks, embedding);
  return {
    tracks,
    tolerance: earthTolerance,
    boundaryTolerance: earthTolerance,
    chartAt: ([longitude, latitude]) =>
      new EarthChart(tracks, embedding, index, [wrapLongitude(longitude), clamp(latitude)]),
    gauge: CHORDS,
    outliner: index,
    effort: () => index.effort,
  };
}

/** A step off a polygon's edge at a pole can overshoot it. */
function clamp(latitude: number): number {
  return Math.max(-90, Math.min(90, latitude));
}

/**
 * The azimuthal equidistant map about a point. A geodesic costs microseconds and a chord
 * nanoseconds, so the index works on chords and only the segments that survive are measured.
 */
class EarthChart implements Chart {
  private readonly xyz: Point;
  private readonly metric: LocalMetric;
  private approaches?: Map<number, Approach>;
  private plane?: TangentPlane;

  constructor(
    private readonly tracks: TrackSet,
    private readonly embedding: EarthEmbedding,
    private readonly index: SegmentIndex,
    readonly center: Point,
  ) {
    this.xyz = toEarthCentered(center);
    const [xUnit, yUnit] = degreeLengths(center[1]);
    this.metric = { x: center[0], y: center[1], xUnit, yUnit };
  }

  pointAt(offset: Point): Point {
    return fromMap(this.center, offset);
  }

  offsetOf(point: Point): Point {
    return onMap(routeBetween(this.center, point));
  }

  footprint(range: number): Footprint {
    return footprintOf(this.center, range);
  }

  spreadOver(): number {
    return HALF_WAY_ROUND;
  }

  distanceTo(track: number, enough = 0, tooFar = Infinity): number {
    const chord = this.index.nearest(track, this.xyz, shortestChord(enough), this.metric);
    const atLeast = chord > enough ? shortestArc(chord) : 0;
    if (atLeast >= tooFar && atLeast > enough) return atLeast;
    const segment = this.index.lastNearest[track];
    const atMost = chord <= enough ? this.distanceAtMost(segment, chord) : Infinity;
    return atMost <= enough ? atMost : this.metresTo(this.refine(track, segment, enough));
  }

  spreadOf(track: number): number {
    return longestArc(this.index.spreadOf(track, this.xyz));
  }

  cover(distance: number): Extent[] {
    return this.footprint(distance).boxes.map(([west, south, east, north]) => ({
      middle: [(west + east) / 2, (south + north) / 2],
      half: [(east - west) / 2, (north - south) / 2],
    }));
  }

  nearestSegment(track: number): number {
    this.index.nearest(track, this.xyz, 0);
    return this.refine(track, this.index.lastNearest[track], 0);
  }

  segmentsWithin(track: number, distance: number, limit?: number): number[] | undefined {
    return this.within(track, distance, limit);
  }

  contenders(track: number, distance: number, range: number, limit?: number): number[] | undefined {
    this.index.nearest(track, this.xyz, 0);
    return this.within(track, distance, limit, { leader: this.index.lastNearest[track], range });
  }

  private within(
    track: number,
    distance: number,
    limit?: number,
    rivalry?: Rivalry,
  ): number[] | undefined {
    const horizon = longestChord(distance) + CHORD_ROUNDING;
    const isWithin = ({ segment, distance: chord }: Neighbor): boolean =>
      this.distanceAtMost(segment, chord) <= distance || this.metresTo(segment) <= distance;
    const neighbors = this.index.within(track, this.xyz, horizon, limit, rivalry);
    return neighbors?.filter(isWithin).map(({ segment }) => segment);
  }

  approach(segment: number): Approach {
    this.approaches ??= new Map();
    const known = this.approaches.get(segment);
    if (known) return known;
    this.index.charge(COST_OF_GEODESICS);
    const geodesic = geodesicBetween(...this.endsOf(segment));
    const first = sight(this.center, geodesic, 0);
    const last = geodesic.length > 0 ? sight(this.center, geodesic, geodesic.length) : first;
    const { point, along, route } = nearestBetween(this.center, geodesic, first, last);
    const approach = { point, fraction: along && along / geodesic.length, distance: route.length };
    this.approaches.set(segment, approach);
    return approach;
  }

  flatten(segment: number, range: number): Piece {
    this.plane ??= new TangentPlane(this.center);
    const { embedding, plane } = this;
    const last = this.index.endOf(segment);
    const at = embedding.load(segment, last);
    const from = plane.draw(embedding.coords, at);
    const to = plane.draw(embedding.coords, at + 3 * (last - segment));
    const nearby = flattenNearby({ from, to }, range);
    if (nearby) return nearby;
    this.index.charge(COST_OF_GEODESICS);
    return flattenGeodesic(this.center, geodesicBetween(...this.endsOf(segment)), range);
  }

  private metresTo(segment: number): number {
    const { embedding } = this;
    const last = this.index.endOf(segment);
    const a = embedding.load(segment, last);
    const nearby = metresNearby(embedding.coords, a, a + 3 * (last - segment), this.xyz);
    return nearby >= 0 ? nearby : this.approach(segment).distance;
  }

  /** The index's `chord` is at most two bulges short. */
  private distanceAtMost(segment: number, chord: number): number {
    return longestArc(chord + 2 * this.index.bulgeOf(segment) + CHORD_ROUNDING);
  }

  /** From the segment with the nearest chord to the truly nearest, or to one within `enough`. */
  private refine(track: number, guess: number, enough: number): number {
    let best = guess;
    let distance = this.metresTo(guess);
    if (distance <= enough) return best;
    const rivalry = distance > FAR ? { leader: guess, range: 0 } : undefined;
    const rivals = this.index.within(track, this.xyz, longestChord(distance), Infinity, rivalry);
    for (const rival of rivals ?? []) {
      if (shortestArc(rival.distance) >= distance || distance <= enough) break;
      if (rival.segment === guess) continue;
      const measured = this.metresTo(rival.segment);
      if (measured < distance) [best, distance] = [rival.segment, measured];
    }
    return best;
  }

  private endsOf(segment: number): [Point, Point] {
    return [fixAt(this.tracks, segment), fixAt(this.tracks, this.index.endOf(segment))];
  }
}

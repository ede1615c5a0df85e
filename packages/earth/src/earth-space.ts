import {
  earthTolerance,
  fixAt,
  InputError,
  roundingError,
  SegmentIndex,
  type Approach,
  type Chart,
  type Disc,
  type Footprint,
  type Neighbor,
  type Piece,
  type Point,
  type Space,
  type TrackSet,
} from '@tmtb/geom';
import { checkDegrees } from './degrees.js';
import { earthCenteredEmbedding, toEarthCentered } from './earth-centered.js';
import {
  EQUATORIAL_RADIUS,
  HALF_WAY_ROUND,
  longestArc,
  longestChord,
  QUARTER_WAY_ROUND,
  shortestArc,
  shortestChord,
} from './ellipsoid.js';
import { flattenGeodesic, flattenNearby } from './flatten.js';
import { footprintOf } from './footprint.js';
import { fromMap, geodesicBetween, onMap, routeBetween, wrapLongitude } from './geodesic.js';
import { nearestBetween, sight } from './nearest-on-geodesic.js';
import { TangentPlane } from './tangent-plane.js';

const CHORD_ROUNDING = roundingError(EQUATORIAL_RADIUS);

/**
 * Tracks of `[longitude, latitude]` on the WGS84 ellipsoid, with geodesics between fixes and
 * lengths in metres. Throws if a fix is not in degrees.
 */
export function earthSpace(tracks: TrackSet): Space {
  checkDegrees(tracks);
  if (tracks.dimension !== 2) throw new InputError('Fixes on the ellipsoid have no height.');
  const index = new SegmentIndex(tracks, earthCenteredEmbedding(tracks.coords));
  return {
    tracks,
    tolerance: earthTolerance,
    boundaryTolerance: earthTolerance,
    chartAt: ([longitude, latitude]) =>
      new EarthChart(tracks, index, [wrapLongitude(longitude), clamp(latitude)]),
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
  private readonly approaches = new Map<number, Approach>();
  private plane?: TangentPlane;

  constructor(
    private readonly tracks: TrackSet,
    private readonly index: SegmentIndex,
    readonly center: Point,
  ) {
    this.xyz = toEarthCentered(center);
  }

  pointAt(offset: Point): Point {
    return fromMap(this.center, offset);
  }

  offsetOf(point: Point): Point {
    return onMap(routeBetween(this.center, point));
  }

  footprint(reach: number): Footprint {
    return footprintOf(this.center, reach);
  }

  spreadOver(): number {
    return HALF_WAY_ROUND;
  }

  distanceTo(track: number, enough = 0): number {
    const chord = this.index.nearest(track, this.xyz, shortestChord(enough));
    const segment = this.index.lastNearest[track];
    const atMost = this.distanceAtMost(segment, chord);
    return atMost <= enough ? atMost : this.approach(this.refine(track, segment, enough)).distance;
  }

  spreadOf(track: number): number {
    return longestArc(this.index.spreadOf(track, this.xyz));
  }

  /** One map would smear the antipode around its whole rim, so each hemisphere gets its own. */
  cover(distance: number): Disc[] {
    if (distance <= QUARTER_WAY_ROUND) return [{ chart: this, reach: distance }];
    const antipode = [wrapLongitude(this.center[0] + 180), -this.center[1]];
    const charts = [this, new EarthChart(this.tracks, this.index, antipode)];
    return charts.map((chart) => ({ chart, reach: QUARTER_WAY_ROUND }));
  }

  nearestSegment(track: number): number {
    this.index.nearest(track, this.xyz, 0);
    return this.refine(track, this.index.lastNearest[track], 0);
  }

  segmentsWithin(track: number, distance: number, limit?: number): number[] | undefined {
    const horizon = longestChord(distance) + CHORD_ROUNDING;
    const isWithin = ({ segment, distance: chord }: Neighbor): boolean =>
      this.distanceAtMost(segment, chord) <= distance ||
      this.approach(segment).distance <= distance;
    const neighbors = this.index.within(track, this.xyz, horizon, limit);
    return neighbors?.filter(isWithin).map(({ segment }) => segment);
  }

  approach(segment: number): Approach {
    const known = this.approaches.get(segment);
    if (known) return known;
    const geodesic = geodesicBetween(...this.endsOf(segment));
    const first = sight(this.center, geodesic, 0);
    const last = sight(this.center, geodesic, geodesic.length);
    const { point, along, route } = nearestBetween(this.center, geodesic, first, last);
    const approach = { point, fraction: along && along / geodesic.length, distance: route.length };
    this.approaches.set(segment, approach);
    return approach;
  }

  flatten(segment: number, reach: number): Piece {
    this.plane ??= new TangentPlane(this.center);
    const [from, to] = this.endsOf(segment);
    return (
      flattenNearby(this.plane, from, to, reach) ??
      flattenGeodesic(this.center, geodesicBetween(from, to), reach)
    );
  }

  /** The index's `chord` is at most two bulges short. */
  private distanceAtMost(segment: number, chord: number): number {
    return longestArc(chord + 2 * this.index.bulgeOf(segment) + CHORD_ROUNDING);
  }

  /** From the segment with the nearest chord to the truly nearest, or to one within `enough`. */
  private refine(track: number, guess: number, enough: number): number {
    let best = guess;
    let { distance } = this.approach(guess);
    if (distance <= enough) return best;
    for (const rival of this.index.within(track, this.xyz, longestChord(distance)) ?? []) {
      if (shortestArc(rival.distance) >= distance || distance <= enough) break;
      const measured = this.approach(rival.segment).distance;
      if (measured < distance) [best, distance] = [rival.segment, measured];
    }
    return best;
  }

  private endsOf(segment: number): [Point, Point] {
    return [fixAt(this.tracks, segment), fixAt(this.tracks, this.index.endOf(segment))];
  }
}

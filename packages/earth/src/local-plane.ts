import { inputError } from '@tmtb/core/internal';
import {
  boxOf,
  distance,
  earthTolerance,
  fixAt,
  interpolate,
  norm,
  PartEnds,
  turnsTowards,
  type Point,
  type TrackSet,
} from '@tmtb/geom/internal';
import { checkDegrees } from './degrees.js';
import { fromEarthCentered, toEarthCentered } from './earth-centered.js';
import { POLAR_RADIUS } from './ellipsoid.js';
import { mapError } from './flatten.js';
import { fromMap, onMap, routeBetween } from './geodesic.js';
import { subdivide } from './subdivide.js';

/** Metres from the middle. There the map stretches lengths by 0.4%. */
const WIDEST = 1000e3;
const TRUE_ENOUGH = earthTolerance(0);
const MOST_ADDED_FIXES = 1e6;

/**
 * One azimuthal equidistant map for a whole set of tracks, for methods that need a plane. Throws
 * if the tracks spread too far for that.
 */
export class LocalPlane {
  /** In metres east and north of `center`. */
  readonly tracks: TrackSet;
  readonly center: Point;
  private readonly extent: number = 0;
  private readonly longestSegment: number = 0;

  constructor(private readonly degrees: TrackSet) {
    checkDegrees(degrees);
    this.center = middleOf(degrees);
    const coords = new Float64Array(degrees.coords.length);
    this.tracks = { ...degrees, coords };

    const ends = new PartEnds(degrees);
    for (let fix = 0; fix < coords.length / 2; fix++) {
      const point = this.toPlane(fixAt(degrees, fix));
      coords.set(point, 2 * fix);
      this.extent = Math.max(this.extent, norm(point));
      if (ends.startsPart(fix)) continue;
      this.longestSegment = Math.max(
        this.longestSegment,
        distance(point, fixAt(this.tracks, fix - 1)),
      );
    }
    if (this.extent > WIDEST) {
      throw inputError(
        'TOO_LARGE',
        `This method works on one flat map, which is good for ${WIDEST / 1000} km around the tracks' middle, and these reach ${Math.round(this.extent / 1000)} km. Use the default solver, which is exact on the whole Earth.`,
      );
    }
  }

  /** A plane on which long geodesics are drawn in pieces, each within a centimetre of the truth. */
  withCurves(): LocalPlane {
    const { tracks, extent, longestSegment } = this;
    const bend = mapError(extent, longestSegment, 0);
    if (bend <= TRUE_ENOUGH) return this;
    const ends = new PartEnds(tracks);
    const lengthOf = (fix: number): number =>
      distance(fixAt(tracks, fix), fixAt(tracks, ends.endOf(fix)));
    let total = 0;
    for (let fix = 0; fix < tracks.coords.length / 2; fix++) total += lengthOf(fix);
    const step = Math.max(longestSegment * Math.sqrt(TRUE_ENOUGH / bend), total / MOST_ADDED_FIXES);
    return new LocalPlane(
      subdivide(this.degrees, (segment) => Math.ceil(lengthOf(segment) / step)),
    );
  }

  toPlane(point: Point): number[] {
    return onMap(routeBetween(this.center, point));
  }

  /** Longitudes stay within 180 of the middle's, so they run on across the 180th meridian. */
  fromPlane(point: Point): number[] {
    const [longitude, latitude] = fromMap(this.center, point);
    return [longitude - turnsTowards(longitude, this.center[0]), latitude];
  }

  /**
   * What a lower bound in the plane proves on the Earth. The best ball on the Earth, drawn on the
   * map, is stretched by at most angle / sin(angle), and misses a straight segment by at most its bend.
   */
  lowerBoundOnEarth(planar: number): number {
    const angle = this.extent / POLAR_RADIUS;
    const stretch = angle > 0 ? angle / Math.sin(angle) : 1;
    return Math.max(0, planar - mapError(this.extent, this.longestSegment, 0)) / stretch;
  }
}

/** The place under the middle of the fixes' Earth-centred box. */
function middleOf(degrees: TrackSet): Point {
  const xyz = new Float64Array(1.5 * degrees.coords.length);
  for (let fix = 0; fix < xyz.length / 3; fix++)
    xyz.set(toEarthCentered(fixAt(degrees, fix)), 3 * fix);
  const { least, greatest } = boxOf(xyz, 3);
  return fromEarthCentered(interpolate(least, greatest, 0.5)).slice(0, 2);
}

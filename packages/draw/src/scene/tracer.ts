import { circleRing, eastOfCircle, geodesicBetween } from '@tmtb/earth/internal';
import {
  interpolate,
  PartEnds,
  RADIANS,
  turnsTowards,
  toTrackSet,
  type Point,
  type TrackSet,
} from '@tmtb/geom/internal';
import type { Focus } from './focus.js';
import { nearMeridian, placeOnSheet, toSheet, type Projection } from './projection.js';
import type { Line } from './scene.js';

/** A straight piece strays from its curve by at most this share of its distance from the sites. */
const STRAY = 1e-3;
/** Over a pole, halving never makes a piece short on a Mercator map. */
const MOST_HALVINGS = 20;
/** Of legs longer than LONG_LEG degrees, more than this many get coarser curves. */
const MOST_LONG_LEGS = 10_000;
const LONG_LEG = 5;
const WORST_STRAY = 0.2;

const STEPS_PER_HALF = 180;

type Halfway = (from: Point, to: Point) => Point;

/** Puts lines on the sheet, in enough straight pieces to show how the projection bends them. */
export class Tracer {
  constructor(
    readonly projection: Projection,
    readonly focus: Focus,
  ) {}

  /** The parts of each chosen track. On the Earth, legs are geodesics. */
  tracks(tracks: TrackSet, chosen: readonly number[]): Line[][] {
    const { coords, dimension, offsets } = tracks;
    const { projection } = this;
    const ends = new PartEnds(tracks);
    const stray = projection.kind === 'plane' ? 0 : strayFor(tracks);
    return chosen.map((track) => {
      const parts: number[][] = [];
      let previous: Point = [];
      for (let fix = offsets[track]; fix < offsets[track + 1]; fix++) {
        const given = [coords[fix * dimension], dimension > 1 ? coords[fix * dimension + 1] : 0];
        const point = nearMeridian(projection, given);
        if (ends.startsPart(fix)) parts.push(toSheet(projection, point));
        else this.extend(parts[parts.length - 1], previous, point, this.alongGeodesic, stray);
        previous = point;
      }
      return projection.kind === 'mercator'
        ? parts.flatMap((part) => cutAtSeam(part, projection.meridian))
        : parts;
    });
  }

  /** A line through these points, as a track would run. */
  along(points: readonly Point[]): Line[] {
    const [lines] = this.tracks(toTrackSet([points.map(([x, y = 0]) => [x, y])]), [0]);
    return lines.map((line) => this.focus.round(line));
  }

  /** Points that nothing joins, as x, y, x, y and so on. */
  spots(points: readonly Point[]): Line {
    return points.flatMap((point) => this.focus.round(placeOnSheet(this.projection, point)));
  }

  /** The point this far along a leg, in the input's coordinates. */
  between(from: Point, to: Point, fraction: number): Point {
    if (this.projection.kind === 'plane') return interpolate(from, to, fraction);
    const geodesic = geodesicBetween(from, to);
    return geodesic.stationAt(fraction * geodesic.length).point;
  }

  /** Lines that are straight in the input's coordinates, such as the rings of one polygon. */
  straight(lines: readonly (readonly Point[])[]): Line[] {
    const shift = this.shiftFor(lines[0] ?? []);
    return lines.map((given) => {
      const points = given.map(([x, y]) => [x + shift, y]);
      const line = toSheet(this.projection, points[0]);
      for (let i = 1; i < points.length; i++) {
        // The ends of a whole parallel meet on a polar map, and would hide all that is between.
        const turn = this.projection.kind === 'polar' ? points[i][0] - points[i - 1][0] : 0;
        const middle =
          Math.abs(turn) > 180 ? alongCoordinates(points[i - 1], points[i]) : undefined;
        if (middle) this.extend(line, points[i - 1], middle, alongCoordinates, STRAY);
        this.extend(line, middle ?? points[i - 1], points[i], alongCoordinates, STRAY);
      }
      return line;
    });
  }

  private shiftFor(points: readonly Point[]): number {
    if (this.projection.kind === 'plane') return 0;
    const west = points.reduce((least, [x]) => Math.min(least, x), Infinity);
    const east = points.reduce((most, [x]) => Math.max(most, x), -Infinity);
    return turnsTowards(this.projection.meridian, (west + east) / 2);
  }

  private readonly alongGeodesic: Halfway = (from, to) =>
    nearMeridian(this.projection, this.between(from, to, 0.5));

  /** Continues a line that ends at `from`. */
  private extend(
    line: number[],
    from: Point,
    to: Point,
    halfway: Halfway,
    stray: number,
    halvings = 0,
  ): void {
    const [x, y] = toSheet(this.projection, to);
    if (halvings < MOST_HALVINGS && this.bends(line, x, y, stray, halfway !== alongCoordinates)) {
      const middle = halfway(from, to);
      this.extend(line, from, middle, halfway, stray, halvings + 1);
      this.extend(line, middle, to, halfway, stray, halvings + 1);
    } else {
      line.push(x, y);
    }
  }

  /** Neither map bends a geodesic tighter than a radian, so it strays by at most length² / 8. */
  private bends(line: Line, x: number, y: number, stray: number, wraps: boolean): boolean {
    const { kind } = this.projection;
    if (kind === 'plane') return false;
    const fromX = line[line.length - 2];
    const fromY = line[line.length - 1];
    const toX = kind === 'mercator' && wraps ? x + turnsTowards(fromX, x) : x;
    // A parallel is a circle about the pole, and the nearer the tighter.
    const tightness =
      kind === 'polar' && !wraps ? 2 / (Math.hypot(x, y) + Math.hypot(fromX, fromY)) : 0;
    const bulge = (((toX - fromX) ** 2 + (y - fromY) ** 2) * Math.max(RADIANS, tightness)) / 8;
    return bulge > stray * this.focus.remoteness([fromX, fromY, toX, y], 0, 1);
  }
}

const alongCoordinates: Halfway = (from, to) => interpolate(from, to, 0.5);

/** The pieces of a leg grow as 1 / √stray, so this keeps their total about level. */
function strayFor({ coords, dimension }: TrackSet): number {
  let long = 0;
  for (let i = dimension; i < coords.length; i += dimension) {
    const east = Math.abs(coords[i] - coords[i - dimension]);
    if (Math.max(east, Math.abs(coords[i + 1] - coords[i + 1 - dimension])) > LONG_LEG) long++;
  }
  return Math.min(WORST_STRAY, STRAY * Math.max(1, long / MOST_LONG_LEGS) ** 2);
}

/** A line that leaves one edge of the world comes back in at the other. */
function cutAtSeam(line: Line, meridian: number): Line[] {
  const pieces: Line[] = [];
  let entry: number[] = [];
  let start = 0;
  for (let i = 2; i < line.length; i += 2) {
    const turn = turnsTowards(line[i - 2], line[i]);
    if (Math.abs(line[i] - line[i - 2]) <= 180) continue;
    const seam = meridian + turn / 2;
    const fraction = (seam - line[i - 2]) / (line[i] + turn - line[i - 2]) || 0;
    const y = line[i - 1] + fraction * (line[i + 1] - line[i - 1]);
    pieces.push(entry.concat(line.slice(start, i), seam, y));
    entry = [seam - turn, y];
    start = i;
  }
  return start === 0 ? [line] : [...pieces, entry.concat(line.slice(start))];
}

/** A circle on the sheet. Its ring differs from its outline where it goes round a pole. */
export function circleOnSheet(
  projection: Projection,
  center: Point,
  radius: number,
): { outline: Line[]; ring: Line } {
  const [x, y = 0] = nearMeridian(projection, center);
  const east = Array.from({ length: STEPS_PER_HALF + 1 }, (_, step) => {
    const azimuth = Math.PI * (step / STEPS_PER_HALF);
    return projection.kind === 'plane'
      ? [radius * Math.sin(azimuth), y + radius * Math.cos(azimuth)]
      : eastOfCircle(y, radius, azimuth);
  });
  const west = east.map(([dx, latitude]) => [-dx, latitude]).reverse();
  const place = (points: readonly Point[]): Line =>
    points.flatMap(([dx, latitude]) => toSheet(projection, [x + dx, latitude]));
  const holdsPole = [east[0], west[0]].some(([dx]) => Math.abs(dx) === 180);
  if (projection.kind === 'mercator' && holdsPole) {
    return { outline: [place(east), place(west)], ring: place(circleRing(east)) };
  }
  const ring = place([...east, ...west]);
  return { outline: [ring], ring };
}

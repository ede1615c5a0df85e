import { badOption, mention, prose } from '@tmtb/core/internal';
import { wrapLongitude } from '@tmtb/earth/internal';
import { RADIANS, sizeOf, turnsTowards, type Point, type Space } from '@tmtb/geom/internal';
import { medianIndex } from 'd3-array';

/** The middle of the tracks is that of about this many fixes. */
const SAMPLE = 1000;
/** Metres. A wider circle is not round in degrees. */
export const WIDEST_ON_EARTH = 500e3;
/** Nearer to a pole than this many reaches, a lattice of degrees is too bent to measure on. */
const REACHES_FROM_POLE = 10;
/** Keeps a track that passes over a pole from having no width at all. */
const LEAST_COSINE = 1e-3;

/**
 * The tracks' coordinates, moved to their middle and scaled to be lengths there. On the Earth a
 * lattice in this frame is regular in degrees, so it serves the whole globe and makes a plain raster.
 */
export class Frame {
  readonly geographic: boolean;
  private readonly origin: Point;
  /** The length of one unit of each coordinate, at the origin. */
  readonly units: readonly [number, number] = [1, 1];
  readonly widestReach: number = Infinity;

  constructor(space: Space, reach: number) {
    const { coords, geographic = false } = space.tracks;
    const { fixes } = sizeOf(space.tracks);
    const count = Math.min(fixes, SAMPLE);
    const sample = Array.from({ length: count }, (_, i) => Math.floor((i * fixes) / count));
    this.origin = [0, 1].map((axis) => {
      const values = sample.map((fix) => coords[2 * fix + axis]);
      return values[medianIndex(values)];
    });
    this.geographic = geographic;
    if (!geographic) return;
    this.units = space.chartAt(this.origin).footprint(0).unitLengths;
    const toPole = (90 - Math.abs(this.origin[1])) * this.units[1];
    this.widestReach = Math.min(WIDEST_ON_EARTH, toPole / REACHES_FROM_POLE);
    if (reach > this.widestReach) {
      throw badOption(
        prose`These tracks lie within ${REACHES_FROM_POLE} reaches of a pole, where a map in degrees is too bent. Give a smaller ${mention('reach')}, or project the tracks onto a plane first.`,
      );
    }
  }

  x(first: number): number {
    const turns = this.geographic ? turnsTowards(first, this.origin[0]) : 0;
    return (first - turns - this.origin[0]) * this.units[0];
  }

  y(second: number): number {
    return (second - this.origin[1]) * this.units[1];
  }

  /** From one first coordinate to another, the short way round. */
  across(from: number, to: number): number {
    return (to - (this.geographic ? turnsTowards(to, from) : 0) - from) * this.units[0];
  }

  /** Longitudes run on past 180. */
  pointAt(x: number, y: number): number[] {
    return [this.origin[0] + x / this.units[0], this.origin[1] + y / this.units[1]];
  }

  /** With its longitude from -180 to 180. */
  wrapped(point: number[]): number[] {
    return this.geographic ? [wrapLongitude(point[0]), point[1]] : point;
  }

  /** The true length of one unit of x. That of y is taken as 1: from equator to pole it changes by 1%. */
  stretchAt(y: number): number {
    if (!this.geographic) return 1;
    const cosine = Math.cos((this.origin[1] + y / this.units[1]) * RADIANS);
    return Math.max(LEAST_COSINE, cosine) / Math.cos(this.origin[1] * RADIANS);
  }
}

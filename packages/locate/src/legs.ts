import { floatArray } from '@tmtb/core/internal';
import { geodesicBetween } from '@tmtb/earth/internal';
import { fixAt, PartEnds, RADIANS, sizeOf, trackCount, type TrackSet } from '@tmtb/geom/internal';
import type { Frame } from './frame.js';
import type { Kernels } from './kernels.js';

/** Of the reach. Fixes that stay this near to one another are merged, so dense logs cost no more. */
const MERGED = 1 / 4;
/** Of the reach. The moments at which a leg is looked at are at most this far apart. */
const STRIDE = 1 / 2;
/** A leg that strays by more than `MERGED` is looked at this often, however short it is. */
const MOMENTS_OF_A_DETOUR = 4;
/** Of the reach. A geodesic is cut into pieces that are this near to straight in degrees. */
const STRAIGHT = 1 / 20;
const EARTH_RADIUS = 6.371e6;
/** Rows that are never written cost no memory, while growing the table would delay a stop. */
const MOST_RESERVED = 2 ** 22;
const LEGS_PER_CHECK = 2 ** 12;

/** Where each of a leg's numbers stands in its row. */
export const X = 0;
export const Y = 1;
export const DX = 2;
export const DY = 3;
/** How many moments it is looked at, the first at its start. */
export const MOMENTS = 4;
/** The seconds that each moment stands for; and the first, which also ends the leg before. */
export const SECONDS = 5;
export const FIRST_SECONDS = 6;
/** That of straying, half way between the fixes. */
export const VARIANCE = 7;
/** The shares of the way between the fixes at which it starts and that it spans: 0 and 1, unless cut. */
export const START = 8;
export const SPAN = 9;
/** No place farther from it than this is affected. */
export const RANGE = 10;
export const ROW = 11;

/** The tracks as rows of numbers in a frame. The last fix of a part is a leg of no length. */
export interface Legs {
  /** In shared memory, so that other threads need no copy. */
  readonly rows: Float64Array;
  readonly count: number;
  /** Where each track's legs begin, and then their number. */
  readonly offsets: readonly number[];
}

export function legsOf(...given: ConstructorParameters<typeof LegWriter>): Legs {
  const { rows, count, offsets } = new LegWriter(...given);
  return { rows, count, offsets };
}

class LegWriter {
  rows: Float64Array;
  count = 0;
  readonly offsets: number[] = [0];
  /** The seconds that the latest leg leaves to the first moment of the next. */
  private carried = 0;

  constructor(
    private readonly tracks: TrackSet,
    straying: Float32Array,
    private readonly frame: Frame,
    private readonly kernels: Kernels,
    private readonly check: () => void,
  ) {
    const { coords, offsets } = tracks;
    this.rows = floatArray(ROW * Math.min(sizeOf(tracks).fixes, MOST_RESERVED), true);
    const ends = new PartEnds(tracks);
    const near = (MERGED * kernels.reach) ** 2;
    for (let track = 0; track < trackCount(tracks); track++) {
      for (let fix = offsets[track]; fix < offsets[track + 1];) {
        const y = frame.y(coords[2 * fix + 1]);
        const stretch = frame.stretchAt(y);
        let end = fix;
        let variance = 0;
        while (!ends.has(end) && straying[end] <= near) {
          const dx = frame.across(coords[2 * fix], coords[2 * end + 2]) * stretch;
          if (dx ** 2 + (frame.y(coords[2 * end + 3]) - y) ** 2 > near) break;
          variance = Math.max(variance, straying[end++]);
        }
        if (end > fix) this.addBetween(fix, end, variance);
        else if (ends.has(fix)) this.addBetween(fix, fix, 0);
        else this.addBetween(fix, ++end, straying[fix]);
        fix = Math.max(end, fix + 1);
      }
      this.offsets.push(this.count);
    }
  }

  private addBetween(first: number, last: number, variance: number): void {
    const { frame, tracks } = this;
    const { coords, times } = tracks;
    const seconds = times ? Math.max(0, times[last] - times[first]) / 1000 || 0 : 0;
    const pieces = frame.geographic ? this.piecesBetween(first, last) : 1;
    if (pieces <= 1) return this.add(coords, 2 * first, 2 * last, seconds, variance, 0, 1);
    const geodesic = geodesicBetween(fixAt(tracks, first), fixAt(tracks, last));
    const stations = Array.from(
      { length: pieces + 1 },
      (_, i) => geodesic.stationAt((geodesic.length * i) / pieces).point,
    ).flat();
    for (let i = 0; i < pieces; i++)
      this.add(stations, 2 * i, 2 * i + 2, seconds / pieces, variance, i / pieces, 1 / pieces);
  }

  /** A straight line in degrees leaves the geodesic by about length² tan(latitude) / 8R. */
  private piecesBetween(first: number, last: number): number {
    const { coords } = this.tracks;
    const [from, to] = [coords[2 * first + 1], coords[2 * last + 1]];
    const east = this.frame.across(coords[2 * first], coords[2 * last]) / this.frame.units[0];
    const length = Math.sqrt(east ** 2 + (to - from) ** 2) * RADIANS * EARTH_RADIUS;
    // The east is not shortened by the latitude's cosine here, which makes up for the tangent.
    return Math.ceil(length / Math.sqrt(8 * EARTH_RADIUS * STRAIGHT * this.kernels.reach));
  }

  private add(
    coords: ArrayLike<number>,
    from: number,
    to: number,
    seconds: number,
    variance: number,
    start: number,
    span: number,
  ): void {
    const { frame, kernels } = this;
    if (this.count % LEGS_PER_CHECK === 0) this.check();
    const at = ROW * this.count++;
    if (at === this.rows.length) {
      const larger = floatArray(2 * at, true);
      larger.set(this.rows);
      this.rows = larger;
    }
    const { rows } = this;
    rows[at + X] = frame.x(coords[from]);
    const y = (rows[at + Y] = frame.y(coords[from + 1]));
    const dx = (rows[at + DX] = frame.across(coords[from], coords[to]));
    const dy = (rows[at + DY] = frame.y(coords[to + 1]) - y);
    const spread = Math.sqrt(variance);
    const length = Math.sqrt((dx * frame.stretchAt(y)) ** 2 + dy ** 2);
    const moments = (rows[at + MOMENTS] = Math.max(
      spread > MERGED * kernels.reach ? MOMENTS_OF_A_DETOUR : 1,
      Math.ceil(length / (STRIDE * Math.max(kernels.reach, spread / 2))),
    ));
    rows[at + SECONDS] = seconds / moments;
    rows[at + FIRST_SECONDS] = this.carried + seconds / moments / 2;
    this.carried = seconds / moments / 2;
    rows[at + VARIANCE] = variance;
    rows[at + START] = start;
    rows[at + SPAN] = span;
    rows[at + RANGE] = kernels.rangeUpTo(moments > 1 || span < 1 ? variance : 0);
  }
}

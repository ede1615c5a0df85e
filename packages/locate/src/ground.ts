import { positionsIn, type Space } from '@tmtb/geom/internal';
import { Region, type Places } from '@tmtb/search/internal';
import { CELLS, Exposure } from './exposure.js';
import type { Frame } from './frame.js';
import { Kernels } from './kernels.js';
import { legsOf, MOMENTS, ROW, VARIANCE, X, Y, type Legs } from './legs.js';
import { Runs, type Run, type Square } from './runs.js';

/** Of the reach: the spacing of the lattice on which every place is first looked at. */
export const COARSE = 2 / 3;
/** A cell on a boundary is allowed in proportion to this many points, squared. */
const POINTS_ALONG_A_CELL = 3;

/** What the ground is made from, whatever the reach. */
export interface Setting extends Places {
  readonly space: Space;
  readonly frame: Frame;
  /** Only a thread that makes the legs itself has this. */
  readonly straying?: Float32Array;
  readonly error: number;
  /** Is called between steps, and may throw to end the work. */
  readonly check: () => void;
}

/** A ground as plain data, for other threads. */
export interface GroundPlan extends Places, Pick<Setting, 'error'> {
  readonly reach: number;
  readonly legs: Legs;
}

export interface Probe {
  readonly x: number;
  readonly y: number;
  readonly track: number;
  /** The standard deviation of the leg that starts there, at its middle. */
  readonly straying: number;
}

/** The tracks, ready to be measured from any place that is allowed. It knows nothing of who is a case. */
export class Ground {
  readonly frame: Frame;
  readonly runs: Runs;
  /** The side of a square of coarse cells. */
  readonly tileSide: number;
  private readonly legs: Legs;
  private readonly exposure: Exposure;
  private readonly region?: Region;

  constructor(
    readonly setting: Setting,
    readonly reach: number,
    legs?: Legs,
  ) {
    const { space, frame, straying, error, check } = setting;
    const kernels = new Kernels(reach, error);
    this.frame = frame;
    this.legs = legs ?? legsOf(space.tracks, straying as Float32Array, frame, kernels, check);
    this.runs = new Runs(this.legs, frame, check);
    this.exposure = new Exposure(this.legs, frame, kernels);
    this.tileSide = CELLS * COARSE * reach;
    const { avoidBalls = [], avoidPolygons = [], withinPolygons = [] } = setting;
    if (avoidBalls.length + avoidPolygons.length + withinPolygons.length > 0)
      this.region = new Region(space, setting);
  }

  get plan(): GroundPlan {
    const { avoidBalls, avoidPolygons, withinPolygons, error } = this.setting;
    return { avoidBalls, avoidPolygons, withinPolygons, error, reach: this.reach, legs: this.legs };
  }

  /** The result is overwritten by the next call. */
  measure(square: Square, across = CELLS, runs: readonly Run[] = this.runs.near(square)): Exposure {
    return this.exposure.measure(square, runs, across, this.setting.check);
  }

  /** One cell, about this point. It is never stopped. */
  measureAt(x: number, y: number, includes: (track: number) => boolean = () => true): Exposure {
    const square = squareAbout(x, y, this.reach);
    const runs = this.runs.near(square).filter(({ track }) => includes(track));
    return this.exposure.measure(square, runs, 1);
  }

  /** Places where a track was, spread evenly over the tracks and over each one's legs. */
  probes(
    count: number,
    tracks: readonly number[] = positionsIn(this.setting.space.tracks),
  ): Probe[] {
    const { rows, offsets } = this.legs;
    return Array.from({ length: count }, (_, i) => {
      const track = tracks[Math.floor(((i + 0.5) / count) * tracks.length)];
      let moments = 0;
      for (let leg = offsets[track]; leg < offsets[track + 1]; leg++)
        moments += rows[ROW * leg + MOMENTS];
      let [leg, ahead] = [offsets[track], moments * scattered(i + 1)];
      while ((ahead -= rows[ROW * leg + MOMENTS]) > 0) leg++;
      const at = ROW * leg;
      return { x: rows[at + X], y: rows[at + Y], track, straying: Math.sqrt(rows[at + VARIANCE]) };
    });
  }

  /** Whether the source may lie in all of a square, in some of it perhaps, or in none. */
  survey({ west, south, side }: Square): 'all' | 'some' | 'none' {
    const { region, frame } = this;
    if (!region) return 'all';
    const middle = frame.pointAt(west + side / 2, south + side / 2);
    if (frame.geographic && (side > 1e6 || Math.abs(middle[1]) > 90)) return 'some';
    const stretch = Math.max(frame.stretchAt(south), frame.stretchAt(south + side));
    // With a margin for the curve of the Earth.
    const range = 0.51 * side * Math.hypot(1, stretch);
    const survey = region.survey(this.setting.space.chartAt(middle), range);
    return survey === 'allowed' ? 'all' : survey === 'forbidden' ? 'none' : 'some';
  }

  /** For each cell of a square, the share of it in which the source may lie. `across` is a power of two. */
  allowedIn(square: Square, across = CELLS): Float32Array {
    const shares = new Float32Array(across ** 2);
    const step = square.side / across;
    const fill = (column: number, row: number, cells: number): void => {
      const [west, south] = [square.west + column * step, square.south + row * step];
      const part = { west, south, side: cells * step };
      const survey = this.survey(part);
      if (survey === 'all') {
        for (let r = row; r < row + cells; r++)
          shares.fill(1, r * across + column, r * across + column + cells);
      } else if (survey === 'some' && cells === 1) {
        shares[row * across + column] = this.shareOf(part);
      } else if (survey === 'some') {
        const half = cells / 2;
        for (let i = 0; i < 4; i++) fill(column + (i & 1) * half, row + (i >> 1) * half, half);
      }
    };
    fill(0, 0, across);
    return shares;
  }

  allows(point: readonly number[]): boolean {
    return this.region?.allows(this.setting.space.chartAt(point)) ?? true;
  }

  /** It is never 0, so that a strip which falls between the points is not lost. */
  private shareOf(cell: Square): number {
    let allowed = 0;
    for (let i = 0; i < POINTS_ALONG_A_CELL ** 2; i++)
      allowed += +this.allows(this.frame.pointAt(...middleOf(cell, i, POINTS_ALONG_A_CELL)));
    return Math.max(allowed, 0.1) / POINTS_ALONG_A_CELL ** 2;
  }
}

/** A share from 0 to 1 for each whole number. Steps of the golden ratio neither bunch nor repeat. */
export function scattered(i: number): number {
  return (i * 0.618034) % 1;
}

export function squareAbout(x: number, y: number, side: number): Square {
  return { west: x - side / 2, south: y - side / 2, side };
}

export function middleOf(square: Square, cell: number, across = CELLS): [x: number, y: number] {
  const step = square.side / across;
  const [column, row] = [cell % across, Math.floor(cell / across)];
  return [square.west + (column + 0.5) * step, square.south + (row + 0.5) * step];
}

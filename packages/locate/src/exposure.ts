import type { Frame } from './frame.js';
import { BINS, type Kernels } from './kernels.js';
import * as Leg from './legs.js';
import type { Run, Square } from './runs.js';

/** The most cells along a side of a square. */
export const CELLS = 16;
export const NONE = -1;
/** The clock is asked after this many runs. */
const RUNS_PER_CHECK = 64;

/**
 * For each cell of a square, the tracks that may have come within reach of its middle. Each has an
 * entry, which holds the chance that it did and the time that it can be expected to have spent.
 */
export class Exposure {
  /** Each cell's first entry, row by row from the south-west; and each entry's next in that cell. */
  readonly firsts = new Int32Array(CELLS ** 2);
  readonly nexts: number[] = [];
  /** The entries of one track stand together. */
  readonly tracks: number[] = [];
  readonly cells: number[] = [];
  readonly chances: number[] = [];
  readonly seconds: number[] = [];
  /** The variance of the track's straying as it passed. */
  readonly straying: number[] = [];
  count = 0;

  // Of the track in hand, for each cell.
  private readonly missed = new Float64Array(CELLS ** 2).fill(1);
  private readonly spent = new Float64Array(CELLS ** 2);
  private readonly strayed = new Float64Array(CELLS ** 2);
  private readonly latestChance = new Float64Array(CELLS ** 2);
  private readonly latestMoment = new Float64Array(CELLS ** 2).fill(NONE);
  private moment = 0;
  private square: Square = { west: 0, south: 0, side: 0 };
  private across = CELLS;

  constructor(
    private readonly legs: Leg.Legs,
    private readonly frame: Frame,
    private readonly kernels: Kernels,
  ) {}

  /** @param across The number of cells along a side. */
  measure(square: Square, runs: readonly Run[], across = CELLS, check?: () => void): this {
    [this.square, this.across, this.count] = [square, across, 0];
    this.firsts.fill(NONE);
    // An earlier call may have been stopped half way.
    this.missed.fill(1);
    this.spent.fill(0);
    this.strayed.fill(0);
    runs.forEach(({ track, first, end }, i) => {
      if (i % RUNS_PER_CHECK === 0) check?.();
      if (runs[i - 1]?.end !== first || runs[i - 1].track !== track) this.moment++;
      for (let leg = first; leg < end; leg++) this.follow(Leg.ROW * leg);
      if (runs[i + 1]?.track !== track) this.enter(track);
    });
    return this;
  }

  /** Looks at those moments of a leg that are in range of the square. */
  private follow(at: number): void {
    const { rows } = this.legs;
    const { west, south, side } = this.square;
    const x = rows[at + Leg.X] - west;
    const y = rows[at + Leg.Y] - south;
    const dx = rows[at + Leg.DX];
    const dy = rows[at + Leg.DY];
    const range = rows[at + Leg.RANGE];
    const stretch = this.frame.stretchAt(south + y + dy / 2);
    const left = (-range / stretch - x) / dx;
    const right = (side + range / stretch - x) / dx;
    const below = (-range - y) / dy;
    const above = (side + range - y) / dy;
    const from = Math.max(0, Math.min(left, right), Math.min(below, above));
    const to = Math.min(1, Math.max(left, right), Math.max(below, above));
    const moments = rows[at + Leg.MOMENTS];
    if (from > 0 || to < 0) this.moment++;
    for (let k = Math.ceil(from * moments); k < moments && k <= to * moments; k++) {
      const along = k / moments;
      const share = rows[at + Leg.START] + along * rows[at + Leg.SPAN];
      const variance = 4 * share * (1 - share) * rows[at + Leg.VARIANCE];
      const seconds = rows[at + (k === 0 ? Leg.FIRST_SECONDS : Leg.SECONDS)];
      this.stamp(x + along * dx, y + along * dy, stretch, variance, seconds);
    }
  }

  /**
   * Adds one moment. A track can enter a cell's reach only while its chance of passing rises. So
   * one pass counts once, by its greatest chance, and separate passes are independent.
   */
  private stamp(x: number, y: number, stretch: number, variance: number, seconds: number): void {
    const { missed, spent, strayed, latestChance, latestMoment, across } = this;
    const { range, passes, inside } = this.kernels.of(variance);
    const step = this.square.side / across;
    const moment = ++this.moment;
    const toBin = BINS / range ** 2;
    const top = Math.min(across - 1, (y + range) / step - 0.5);
    for (let row = Math.max(0, Math.ceil((y - range) / step - 0.5)); row <= top; row++) {
      const north = ((row + 0.5) * step - y) ** 2;
      const half = Math.sqrt(range ** 2 - north) / stretch;
      const last = Math.min(across - 1, (x + half) / step - 0.5);
      for (let column = Math.max(0, Math.ceil((x - half) / step - 0.5)); column <= last; column++) {
        const east = ((column + 0.5) * step - x) * stretch;
        const bin = Math.min(BINS - 1, ((east * east + north) * toBin) | 0);
        const cell = row * across + column;
        const chance = passes[bin];
        const earlier = latestMoment[cell] === moment - 1 ? latestChance[cell] : 0;
        if (chance > earlier) {
          const entering = (missed[cell] * (chance - earlier)) / (1 - earlier);
          missed[cell] -= entering;
          strayed[cell] += entering * variance;
        }
        latestChance[cell] = chance;
        latestMoment[cell] = moment;
        spent[cell] += seconds * inside[bin];
      }
    }
  }

  private enter(track: number): void {
    const { missed, spent, strayed, firsts } = this;
    for (let cell = 0; cell < this.across ** 2; cell++) {
      if (missed[cell] === 1) continue;
      const entry = this.count++;
      this.nexts[entry] = firsts[cell];
      firsts[cell] = entry;
      this.tracks[entry] = track;
      this.cells[entry] = cell;
      this.chances[entry] = 1 - missed[cell];
      this.seconds[entry] = spent[cell];
      this.straying[entry] = strayed[cell] / (1 - missed[cell]);
      missed[cell] = 1;
      spent[cell] = strayed[cell] = 0;
    }
  }

  /**
   * The share of the full risk that an entry ran, if `needed` seconds within reach bring 63% of it.
   * With none needed, or no times, passing is enough.
   */
  doseOf(entry: number, needed: number): number {
    const chance = this.chances[entry];
    const seconds = this.seconds[entry];
    if (needed === 0 || seconds === 0) return chance;
    return chance * (1 - Math.exp(-seconds / (chance * needed)));
  }
}
